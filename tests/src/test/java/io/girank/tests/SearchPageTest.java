package io.girank.tests;

import static io.girank.tests.Run.girank;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.driver.Girank;
import io.girank.driver.console.Terminal;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The page of {@code girank serve}, in headless Chromium. */
@Tag("slow")
class SearchPageTest {
  private static final String MARKUP = "<img src=x onerror=\"document.title='ran'\"> trap";
  private static final String SCRIPT = "javascript:document.title='ran'";

  @TempDir static Path folder;
  private static Thread server;
  private static String url;
  private static ChromeDriver browser;

  @BeforeAll
  static void serveAndOpenABrowser() throws IOException {
    File chromium = onPath("chromium");
    File driver = onPath("chromedriver");
    Path wiki = Inputs.ROOT.resolve("examples/wiki");
    String index = folder.resolve("index").toString();
    girank(
            "index",
            "-o",
            index,
            "--links",
            wiki.resolve("links.tsv"),
            "--text",
            wiki.resolve("text.tsv"),
            "--iterations",
            3,
            "--labels",
            Inputs.file(
                folder,
                "name\tlabel\n"
                    + SCRIPT
                    + "\t"
                    + MARKUP
                    + "\nhttp://localhost/"
                    + "long".repeat(60)
                    + "\tLinked trap\n"),
            "--text",
            Inputs.file(folder, "name\ttext\n" + SCRIPT + "\t" + MARKUP + "\n"))
        .ok();

    PipedInputStream printed = new PipedInputStream();
    PrintStream out = new PrintStream(new PipedOutputStream(printed), true, UTF_8);
    server =
        new Thread(
            () -> {
              try (out) {
                Girank.run(
                    new Terminal(out, System.err, false, false), "serve", index, "--port", "0");
              }
            });
    server.start();
    url = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();

    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium)
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
  }

  private static File onPath(String program) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(place -> new File(place, program))
            .filter(File::canExecute)
            .findFirst();
    Inputs.need(found.isPresent(), program);
    return found.orElseThrow();
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.interrupt();
      server.join();
    }
  }

  private static WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static void await(String selector, String text) {
    new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> selector + " should read " + text + " in: " + one("body").getText())
        .until(page -> one(selector).getText().equals(text));
  }

  private static void press(CharSequence... keys) {
    browser.switchTo().activeElement().sendKeys(keys);
  }

  @Test
  void theServerListensOnLoopbackByDefault() {
    assertThat(url).startsWith("http://127.0.0.1:");
  }

  @Test
  void theKeyboardAloneSearchesAndPicksAStartAndTheUrlCanBeShared() {
    browser.get(url);
    await("#about", "32 nodes · 30 seeds");
    press("sun", Keys.ENTER);
    await(".hit h2", "Sun");
    press(Keys.TAB);
    press("ja");
    await("[role=option]", "Java");
    press(Keys.ARROW_DOWN, Keys.ENTER);
    await(".hit h2", "Sun Microsystems");
    assertThat(one(".hit").getText())
        .contains("1 hop away", "Unix workstations", "text", "rank", "closeness");
    assertThat(one(".hit mark").getText()).isEqualTo("Sun");
    assertThat(browser.getCurrentUrl()).isEqualTo(url + "?q=sun&from=Java");

    browser.navigate().refresh();
    await(".hit h2", "Sun Microsystems");
    assertThat(one("#from").getDomProperty("value")).isEqualTo("Java");
  }

  @Test
  void oneClickMakesAResultTheStartAndBackUndoesIt() {
    browser.get(url + "?q=apple");
    await(".hit h2", "Apple");
    one("[aria-label='Search from here: Swift']").click();
    await(".hit h2", "Apple Inc.");
    browser.navigate().back();
    await(".hit h2", "Apple");
    assertThat(one("#from").getDomProperty("value")).isEmpty();
  }

  @Test
  void moreResultsComeOnRequest() {
    browser.get(url + "?q=sun&top=2");
    await(".hit h2", "Sun");
    one("#more").click();
    await(".hit:nth-child(11) .start", "Search from here");
    assertThat(one("#more").isDisplayed()).isFalse();
  }

  @Test
  void markupAndScriptNamesStayText() {
    browser.get(url + "?q=onerror+trap");
    await(".hit h2", MARKUP);
    assertThat(one(".snippet").getText()).isEqualTo(MARKUP);
    assertThat(one(".name").getText()).isEqualTo(SCRIPT);
    assertThat(all("main img, h2 a")).isEmpty();
    one("#from").sendKeys("onerr");
    await("[role=option] span", MARKUP);
    one("[role=option]").click();
    await("#status", "1 result for “onerror trap”, seen from " + MARKUP);
    assertThat(one("h2 a").getDomAttribute("href")).startsWith("http://localhost/long");
    assertThat(browser.getTitle()).isEqualTo("onerror trap – girank search");
  }

  @Test
  void anUnknownStartIsExplained() {
    browser.get(url + "?q=sun&from=%3Cb%3EAtlantis");
    await("#status", "The index has no node '<b>Atlantis'; give a node's name or whole title.");
    assertThat(all(".hit")).isEmpty();
  }

  @Test
  void aNarrowScreenNeedsNoSidewaysScrollingAndNothingComesFromOutside() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 320, "height", 640, "deviceScaleFactor", 1, "mobile", true));
    try {
      browser.get(url + "?q=linked+trap&from=Java");
      await(".hit h2", "Linked trap");
      assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(320L);
      assertThat(
              (List<?>)
                  browser.executeScript(
                      "return performance.getEntriesByType('resource').map(entry => entry.name)"))
          .isNotEmpty()
          .allMatch(name -> name.toString().startsWith(url));
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
