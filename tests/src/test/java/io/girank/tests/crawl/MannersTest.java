package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.head;
import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.redirect;
import static io.girank.tests.crawl.Web.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a crawl owes to sites: robots.txt by RFC 9309, pauses, and a name. */
class MannersTest extends OnTheWeb {
  private static final Web.Answer PAGE = html("page");

  @Test
  void theLongestRuleOfItsOwnGroupsDecides() {
    web.robots(
        """
        \ufeffUser-agent: *
        Disallow: /

        user-agent: GIRANK # any case
        Disallow: /shop
        Allow: /shop/window
        Disallow: /*.pdf$
        Disallow: /tie
        Allow: /tie

        User-agent: girankle
        Disallow: /open

        User-agent: girank
        Disallow: /*?session=
        Disallow: /café
        """);
    List<String> allowed = List.of("/open", "/shop/window", "/a.pdf.html", "/tie", "/Shop");
    allowed.forEach(path -> web.on(path, PAGE));
    List<String> forbidden =
        web.urls("/shop/till", "/a.pdf", "/open?session=1", "/caf%c3%a9", "/%73hop", "/x/../shop");
    assertThat(statuses(crawl(forbidden))).hasSize(6).containsOnly("robots");
    assertThat(web.asked()).containsExactly("/robots.txt");
    assertThat(statuses(crawl(allowed.stream().map(web::url).toList())))
        .hasSize(5)
        .containsOnly("200");
  }

  @ParameterizedTest
  @CsvSource({"404,200", "403,200", "503,robots-unreachable", "500,robots-unreachable"})
  void missingRulesAllowAllAndUnreachableOnesNothing(int robots, String expected) {
    web.on("/robots.txt", status(robots)).on("/", PAGE);
    assertThat(statuses(crawl(web.urls("/")))).containsExactly(expected);
    assertThat(web.asked().contains("/")).isEqualTo(expected.equals("200"));
  }

  @Test
  void rulesBehindFiveRedirectsHoldForTheFirstHost() {
    web.on("/robots.txt", redirect("/1"))
        .on("/1", redirect("/2"))
        .on("/2", redirect("/3"))
        .on("/3", redirect("/4"))
        .on("/4", redirect(other.url("/rules")))
        .on("/open", PAGE);
    other.on("/rules", html("User-agent: *\nDisallow: /shut")).on("/shut", PAGE);
    assertThat(statuses(crawl(List.of(web.url("/shut"), web.url("/open"), other.url("/shut")))))
        .containsExactly("robots", "200", "200");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r"})
  void rulesAreReadFor500KibibytesOfAFileThatNeverEnds(String lineEnd) {
    web.on("/open", PAGE)
        .on(
            "/robots.txt",
            (request, out) -> {
              out.write(head(200, "Content-Type: text/plain"));
              out.write(
                  ("User-agent: *\n" + "# filling\n".repeat(51_000) + "Disallow: /shut\n")
                      .replace("\n", lineEnd)
                      .getBytes(UTF_8));
              while (true) {
                out.write(("# more" + lineEnd).repeat(1000).getBytes(UTF_8));
              }
            });
    assertThat(statuses(crawl(web.urls("/shut", "/open")))).containsExactly("robots", "200");
  }

  @Test
  void aRedirectsTargetIsJudgedByItsOwnRules() {
    web.on("/", redirect(other.url("/shut")));
    other.robots("User-agent: *\nDisallow: /shut");
    assertThat(statuses(crawl(web.urls("/")))).containsExactly("robots");
    assertThat(other.asked()).containsExactly("/robots.txt");
  }

  @Test
  void itNamesItselfKeepsOneConnectionAndSendsNoCookieOrLogin() {
    web.on("/a", html("a", "Set-Cookie: id=1")).on("/b", PAGE);
    crawl(
        List.of(web.url("/a"), web.url("/b").replace("//", "//ana:secret@")),
        "--contact=keeper@site.test");
    assertThat(web.connections()).isOne();
    assertThat(web.requests())
        .hasSize(3)
        .allSatisfy(
            request -> {
              assertThat(request.headers().get("user-agent"))
                  .matches("girank/\\S+ \\(\\+keeper@site.test\\)");
              assertThat(request.headers())
                  .containsEntry("from", "keeper@site.test")
                  .doesNotContainKeys("cookie", "authorization");
            });
    crawl(other.urls("/"), "--contact=https://site.test/@keeper");
    assertThat(other.requests()).hasSize(2).noneMatch(sent -> sent.headers().containsKey("from"));
  }

  /** A request arrives later than it is sent, so the time is counted from before the first. */
  @Test
  @Tag("slow")
  void requestsToAHostLieTheDelayApartOrItsCrawlDelay() {
    other.robots("User-agent: *\nCrawl-delay: 0.4");
    Path list =
        list(Stream.of(web, other).flatMap(site -> site.urls("/a", "/b", "/c").stream()).toList());
    crawl(web.urls("/warm-up"));
    web.asked();
    long start = System.nanoTime();
    Run.girank("crawl", list, "-o", pages(), "--allow-private", "--delay=0.25").ok();
    for (int i = 1; i <= 3; i++) {
      assertThat(web.requests().get(i).nanos() - start).isGreaterThan(i * 250_000_000L);
      assertThat(other.requests().get(i).nanos() - start).isGreaterThan(i * 400_000_000L);
    }
  }

  @Test
  void hostsAreAskedAtTheSameTime() {
    CountDownLatch both = new CountDownLatch(2);
    Web.Answer whenBothAreAsked =
        (request, out) -> {
          both.countDown();
          both.await();
          PAGE.send(request, out);
        };
    web.on("/", whenBothAreAsked);
    other.on("/", whenBothAreAsked);
    assertThat(statuses(crawl(List.of(web.url("/"), other.url("/")))))
        .containsExactly("200", "200");
  }

  @Test
  @Tag("slow")
  void retryAfterIsAwaitedAsSecondsOrAsADateByTheServersClock() {
    web.on("/", status(429, "Retry-After: 1"), PAGE);
    other.on(
        "/",
        status(
            503,
            "Date: Fri, 06 Nov 2020 08:49:37 GMT",
            "Retry-After: Friday, 06-Nov-20 08:49:38 GMT"),
        PAGE);
    assertThat(statuses(crawl(List.of(web.url("/"), other.url("/")))))
        .containsExactly("200", "200");
    for (Web site : List.of(web, other)) {
      assertThat(site.requests().get(2).nanos() - site.requests().get(1).nanos())
          .isGreaterThan(1_000_000_000L);
    }
  }

  @Test
  void aHostThatStaysBusyIsAskedThreeTimes() {
    web.on("/", status(429, "Retry-After: 0"));
    assertThat(statuses(crawl(web.urls("/")))).containsExactly("429");
    assertThat(web.asked()).containsExactly("/robots.txt", "/", "/", "/");
  }

  @Test
  void aLongPauseIsKeptByLaterRunsToo() {
    web.on("/a", status(429, "Retry-After: 99999999999999999999")).on("/b", PAGE);
    assertThat(statuses(crawl(web.urls("/a", "/b")))).containsExactly("429", "deferred");
    assertThat(web.asked()).containsExactly("/robots.txt", "/a");
    assertThat(statuses(crawl(web.urls("/a", "/b")))).containsExactly("deferred", "deferred");
    assertThat(web.asked()).isEmpty();
  }
}
