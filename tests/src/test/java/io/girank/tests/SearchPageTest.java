package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.released.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The page of {@code girank serve}, in headless Chromium. */
@Tag("slow")
class SearchPageTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='ran'\"> trap";
  private static final String SCRIPT = "javascript:document.title='ran'";
  private static final String SITE = "</title><b>Stars & code";

  @TempDir static Path folder;
  private static Browser page;
  private static String url;
  private static String branded;
  private static String music;
  private static String released;

  @BeforeAll
  static void serveAndOpenABrowser() throws IOException {
    page = new Browser(folder);
    Path wiki = Inputs.ROOT.resolve("examples/wiki");
    Path links = folder.resolve("links");
    String labels =
        SCRIPT + "\t" + MARKUP + "\nhttp://localhost/" + "long".repeat(60) + "\tLinked trap\n";
    String texts =
        SCRIPT + "\t" + MARKUP + "\nCaf%C3%A9\t" + "Coffee and cake. ".repeat(200) + "The end.\n";
    girank(
            "index",
            "-o",
            links,
            "--iterations",
            3,
            "--links",
            wiki.resolve("links.tsv"),
            "--links",
            Inputs.file(folder, SCRIPT + "\tCaf%C3%A9\n"),
            "--text",
            wiki.resolve("text.tsv"),
            "--labels",
            Inputs.file(folder, "name\tlabel\n" + labels),
            "--text",
            Inputs.file(folder, "name\ttext\n" + texts))
        .ok();
    Path tags = folder.resolve("tags");
    girank(
            "index",
            "-o",
            tags,
            "--iterations",
            3,
            "--tags",
            Inputs.file(
                folder,
                "user\ttag\tresource\nann\tjazz\tNaima\nbob\tjazz\tNaima\nbob\tjazz\tSolar\nbob\tcool\tSolar\n"))
        .ok();
    url = page.serve(links);
    branded = page.serve(links, "--title", SITE, "--link-template", "http://localhost/w/{name}");
    music = page.serve(tags);
    released = page.serve(Release.copy("link-index", folder));
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (page != null) {
      page.stop();
    }
  }

  @Test
  void theServerListensOnLoopbackByDefault() {
    assertThat(url).startsWith("http://127.0.0.1:");
  }

  @Test
  void theKeyboardAloneSearchesAndPicksAStartAndTheUrlCanBeShared() {
    page.driver.get(url);
    page.press("sun", Keys.ENTER);
    page.await(".hit h2", "Sun");
    page.press(Keys.TAB);
    page.press("ja");
    page.await("#from-list [role=option]", "Java");
    page.press(Keys.ARROW_DOWN, Keys.ENTER);
    page.await(".hit h2", "Sun Microsystems");
    assertThat(page.one(".hit mark").getText()).isEqualTo("Sun");
    assertThat(page.driver.getCurrentUrl()).isEqualTo(url + "?q=sun&from=Java");

    page.driver.navigate().refresh();
    page.await(".hit h2", "Sun Microsystems");
    assertThat(page.one("#from").getDomProperty("value")).isEqualTo("Java");
  }

  @Test
  void figuresShowOnlyUnderWhyThisRank() {
    page.driver.get(url + "?q=sun&from=Java&utm_source=mail");
    page.await(".hit h2", "Sun Microsystems");
    assertThat(page.one("body").getText()).doesNotContain("Score", "seed", "hop ", "node", "_");
    page.one(".why summary").sendKeys(Keys.ENTER);
    assertThat(page.one(".hit").getText()).contains("Near your start", "Score", "1 step from");
  }

  @Test
  void aCorrectedWordIsSaid() {
    page.driver.get(url + "?q=microsistems");
    page.await(".hit h2", "Sun Microsystems");
    assertThat(page.one(".note").getText()).contains("microsistems");
  }

  @Test
  void oneClickMakesAResultTheStartAndBackUndoesIt() {
    page.driver.get(url + "?q=apple");
    page.await(".hit h2", "Apple");
    page.one("[aria-label='Search from here: Swift']").click();
    page.await(".hit h2", "Apple Inc.");
    page.driver.navigate().back();
    page.await(".hit h2", "Apple");
    assertThat(page.one("#from").getDomProperty("value")).isEmpty();
  }

  @Test
  void furtherPagesContinueTheList() {
    page.driver.get(url + "?q=sun");
    page.await(".hit h2", "Sun");
    List<String> hits = page.texts(".hit h2");
    page.driver.get(url + "?q=sun&top=2");
    page.await("[rel=next]", "Next");
    page.one("[rel=next]").click();
    page.await("[rel=prev]", "Previous");
    assertThat(page.texts(".hit h2")).isEqualTo(hits.subList(2, 4));
    page.one("[rel=prev]").click();
    page.await(".hit h2", "Sun");
  }

  @Test
  void aSuggestionOpensANodeWhosePictureLeadsOn() {
    page.driver.get(url + "?from=Java");
    page.await("#status a", "Java");
    page.press("sun mic");
    page.await("#q-list [role=option]", "Sun Microsystems");
    page.press(Keys.ARROW_DOWN, Keys.ENTER);
    page.await("#node h2", "Sun Microsystems");
    assertThat(page.one("#node").getText()).contains("Unix workstations", "Ranked");
    assertThat(page.texts("#chain li")).containsExactly("Java", "Sun Microsystems");
    assertThat(page.texts("#related li")).contains("Java").doesNotContain("Sun Microsystems");
    page.one(".picture a[title=Java]").sendKeys(Keys.ENTER);
    page.await("#node h2", "Java");
    page.one(".picture a[title='Sun Microsystems']").click();
    page.await("#node h2", "Sun Microsystems");
  }

  @Test
  void aSiteHasItsOwnTitleAndLinksAndShowsWholeTexts() {
    page.driver.get(branded + "?q=coffee+cake");
    page.await(".hit h2", "Café");
    assertThat(page.one("h1").getText()).isEqualTo(SITE);
    assertThat(page.one("h2 a").getDomAttribute("href")).isEqualTo("http://localhost/w/Caf%C3%A9");
    assertThat(page.one("body").getText()).doesNotContain("%");
    page.one(".explore").click();
    page.await("#node h2", "Café");
    page.one(".unfold").click();
    assertThat(page.one(".whole").getText()).endsWith("The end.");
    assertThat(page.driver.getTitle()).isEqualTo("Café – " + SITE);
  }

  @Test
  void aUserGetsRecommendationsAndATagItsResources() {
    page.driver.get(music + "?node=user:ann&from=user:ann");
    page.await("#recommended ul", "Solar");
    page.one("#recommended a").click();
    page.await("#node h2", "Solar");
    assertThat(page.texts("#chain li")).containsExactly("user ann", "jazz", "Solar");
    assertThat(page.texts("#recommended li")).contains("jazz");
    page.one("#node .tags a[href*=jazz]").click();
    page.await("#node h2", "jazz");
    assertThat(page.texts("#tagged li")).containsExactly("Naima", "Solar");
    assertThat(page.texts("#related-tags li")).containsExactly("cool");
    assertThat(page.all(".error")).isEmpty();
  }

  @Test
  void aReleasedIndexShowsWhatItHas() {
    page.driver.get(released + "?q=sun&from=Java");
    page.await(".hit h2", "Sun Microsystems");
    page.one("h2 a").click();
    page.await("#node h2", "Sun Microsystems");
    assertThat(page.one("#node").getText()).contains("Unix workstations");
    assertThat(page.all("section, .error")).isEmpty();
  }

  @Test
  void markupAndScriptNamesStayText() {
    page.driver.get(url + "?q=trap");
    page.await("#status", "2 results for “trap”");
    assertThat(page.texts(".hit h2")).contains(MARKUP);
    assertThat(page.texts(".snippet")).contains(MARKUP);
    assertThat(page.all("main img, a[href^=javascript]")).isEmpty();
    page.one("#from").sendKeys("onerr");
    page.await("[role=option] span", MARKUP);
    page.one("[role=option]").click();
    page.await("#status", "1 result for “trap”, starting from " + MARKUP);
    assertThat(page.one("h2 a").getDomAttribute("href")).startsWith("http://localhost/long");
    page.one("#status a").click();
    page.await("#node h2", MARKUP);
    page.one(".picture a").click();
    page.await(".picture a", MARKUP);
    assertThat(page.all("main img, a[href^=javascript]")).isEmpty();
    assertThat(page.driver.getTitle()).isEqualTo("Café – girank search");
  }

  @Test
  void aRepeatedParameterInTheAddressIsRefused() {
    page.driver.get(url + "?q=sun&from=Java&from=Mars");
    page.await("#status", "The page's address has from more than once; give it once.");
  }

  @Test
  void anUnknownStartIsExplained() {
    page.driver.get(url + "?q=sun&from=%3Cb%3EAtlantis");
    page.await(
        "#status",
        "“<b>Atlantis” is not the name of any one thing here. Type its first letters and pick a suggestion.");
    assertThat(page.all(".hit")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"?q=linked+trap&from=Java, Linked trap", "?node=Sun&from=Java, Sun"})
  void aNarrowScreenNeedsNoSidewaysScrollingAndNothingComesFromOutside(String view, String title) {
    page.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 320, "height", 640, "deviceScaleFactor", 1, "mobile", true));
    try {
      page.driver.get(url + view);
      page.await("h2", title);
      assertThat(page.driver.executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(320L);
      assertThat(
              (List<?>)
                  page.driver.executeScript(
                      "return performance.getEntriesByType('resource').map(entry => entry.name)"))
          .isNotEmpty()
          .allMatch(name -> name.toString().startsWith(url));
    } finally {
      page.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
