package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.HTML;
import static io.girank.tests.crawl.Web.body;
import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.links;
import static io.girank.tests.crawl.Web.redirect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.api.CrawlJob;
import io.girank.api.Runner;
import io.girank.api.event.Listener;
import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** From a site to its ranking and its search. */
class CrawledSiteTest extends OnTheWeb {
  @Test
  void linksAreFollowedFromTheirBaseWithinTheHostsUnlessNofollow() {
    web.on(
            "/",
            html(
                """
            <base href="/docs/"><a href="a#one">a</a> <a href="a#two">a</a> <a href="../out">out</a>
            <a href="/paid" rel="sponsored NoFollow">paid</a> <a href="%s">other</a> <img src="/image">
            <a href="/meta">meta</a> <a href="/header">header</a> <a href="mailto:ana@site.test">mail</a>
            """
                    .formatted(other.url("/"))))
        .on("/docs/a", html("<a href=b>b</a>", "X-Robots-Tag: otherbot: noindex, nofollow"))
        .on("/docs/b", links("too-deep"))
        .on("/out", redirect(other.url("/")))
        .on("/meta", html("<meta name=ROBOTS content='index, nofollow'><a href=/hidden>x</a>"))
        .on("/header", html("<a href=/hidden>x</a>", "X-Robots-Tag: max-snippet: 20, nofollow"));
    Run run = crawl(web.urls("/"), "--depth=2");
    assertThat(column(run, 0))
        .isEqualTo(web.urls("/", "/docs/a", "/header", "/meta", "/out", "/docs/b"));
    assertThat(run.err()).contains("5 fetched", "1 redirected to other hosts, 0 failed");
    assertThat(other.connections()).isZero();
  }

  @Test
  void linksThatAreNotReadAreReported() {
    String base = "<base href='/" + "x".repeat(1 << 20) + "/'>";
    web.on("/", links("/long", "/short"))
        .on("/long", html(base + "<a href=/first>x</a>".repeat(16) + "<a href=/last>x</a>"))
        .on("/short", html("short"));
    Run run = crawl(web.urls("/"), "--depth=2");
    assertThat(column(run, 0)).isEqualTo(web.urls("/", "/long", "/short", "/first"));
    assertThat(run.err()).contains("1 very long page", web.url("/long"));
    assertThat(crawl(web.urls("/short"), "--depth=2").err()).doesNotContain("very long");
  }

  @Test
  void linksToAHostCountEvenIfTheRedirectToItComesLater() throws IOException {
    CountDownLatch linksAreRead = new CountDownLatch(1);
    try (Web old = new Web()) {
      web.on("/", links(other.url("/linked"), "/away", "/last"))
          .on("/away", redirect(other.url("/redirected")))
          .on(
              "/last",
              (request, out) -> {
                linksAreRead.countDown();
                html("last").send(request, out);
              });
      old.on(
          "/",
          (request, out) -> {
            linksAreRead.await();
            redirect(other.url("/")).send(request, out);
          });
      crawl(List.of(web.url("/"), old.url("/")), "--depth=1");
    }
    assertThat(other.asked())
        .containsExactlyInAnyOrder("/robots.txt", "/", "/linked", "/redirected");
  }

  @Test
  void progressCountsPagesDoneFailedAndWaiting() {
    web.on("/a", html("a")).on("/b", html("b"));
    List<List<Long>> heard = new CopyOnWriteArrayList<>();
    web.on(
        "/last",
        (request, out) -> {
          while (!heard.contains(List.of(2L, 1L, 1L))) {
            Thread.sleep(10);
          }
          html("last").send(request, out);
        });
    Listener listener =
        new Listener() {
          @Override
          public void crawling(long done, long failed, long waiting) {
            heard.add(List.of(done, failed, waiting));
          }
        };
    try (Runner runner = Runner.embedded()) {
      CrawlJob job =
          CrawlJob.to(pages().toString(), list(web.urls("/a", "/gone", "/b", "/last")).toString());
      assertThat(
              runner
                  .run(job.with("allow-private", "true").with("delay", "0").listener(listener))
                  .failures())
          .isEqualTo(Map.of("404", 1L));
    }
    assertThat(heard).endsWith(List.of(3L, 1L, 0L));
  }

  /** Langville and Meyer's six pages, whose scores at damping 0.9 their book gives. */
  private void serveSixPages() {
    web.on("/1", links("2", "3", "3#again", "#top"))
        .on("/2", html("<a href=1 rel=nofollow>x</a>"))
        .on("/3", links("1", "2", "old-5"))
        .on("/4", links("5", "6"))
        .on("/5", links("4", "6"))
        .on("/6", links("4"))
        .on("/old-5", redirect("/5"));
  }

  private void assertSixPages(Path input) {
    Run.girank("pagerank", input, "--damping=0.9")
        .hasScores(
            Map.of(
                web.url("/1"),
                0.03721,
                web.url("/2"),
                0.05396,
                web.url("/3"),
                0.04151,
                web.url("/4"),
                0.3751,
                web.url("/5"),
                0.2060,
                web.url("/6"),
                0.2862),
            1e-4);
  }

  @Test
  @Tag("slow")
  void pagerankRanksACrawledSite() {
    serveSixPages();
    crawl(web.urls("/1"), "--depth=9");
    assertSixPages(pages());
  }

  @Test
  @Tag("slow")
  void wgetsFilesAreRankedAndIndexed() throws Exception {
    Inputs.need(Files.isExecutable(Path.of("/usr/bin/wget")), "wget");
    serveSixPages();
    web.on("/6", html("<title>Six</title>hexagon <a href=4>4</a>"));
    for (List<String> flags :
        List.of(
            List.of("--warc-file=packed"), List.of("--warc-file=plain", "--no-warc-compression"))) {
      new Launch(
              folder,
              Map.of(),
              "/usr/bin/wget",
              "--no-config",
              "--no-proxy",
              "-r",
              "--delete-after",
              flags,
              web.url("/1"))
          .end()
          .ok();
    }
    assertSixPages(folder.resolve("plain.warc"));
    Path file = folder.resolve("packed.warc.gz");
    assertSixPages(file);
    Run.girank("index", "-o", folder.resolve("index"), "--links", file, "--pages", file).ok();
    assertThat(search("hexagon")).containsExactly(web.url("/6") + " Six");
  }

  @Test
  @Tag("slow")
  void aRedirectedBookmarkKeepsItsNameAndADeadOneItsTags() {
    web.on("/old", redirect(other.url("/new")))
        .on("/dead", body(404, "<title>Missing</title>apology".getBytes(UTF_8), HTML))
        .on("/shy", html("<meta name=robots content=noindex>secret"));
    other.on("/new", html("<title>Rye</title><script>unseen</script>sourdough starter"));
    Path tags =
        Inputs.file(
            folder,
            "user,tag,url\nana,bread,%s\nben,trains,%s\nben,diary,%s\n"
                .formatted(web.url("/old#top"), web.url("/dead"), web.url("/shy")));
    assertThat(statuses(Run.girank(crawling(tags)))).containsExactly("200", "404", "200");
    Run index =
        Run.girank("index", "-o", folder.resolve("index"), "--tags", tags, "--pages", pages()).ok();
    assertThat(index.err()).contains("Pages from WARC files: 1; dead pages: 1; noindex pages: 1.");
    assertThat(search("sourdough")).containsExactly(web.url("/old#top") + " Rye");
    assertThat(search("trains")).singleElement().asString().startsWith(web.url("/dead "));
    assertThat(search("apology secret unseen")).isEmpty();

    Run.girank("index", "-o", folder.resolve("index"), "--overwrite", "--pages", pages()).ok();
    assertThat(search("sourdough")).containsExactly(web.url("/old#top") + " Rye");
  }

  private List<String> search(String words) {
    return Run.girank("search", folder.resolve("index"), words).rows().stream()
        .map(row -> row.get(1) + " " + row.get(3))
        .toList();
  }
}
