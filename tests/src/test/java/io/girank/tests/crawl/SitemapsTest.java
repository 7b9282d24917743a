package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.body;
import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.redirect;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Sitemaps as the input of a crawl. */
class SitemapsTest extends OnTheWeb {
  private String xml(String root, String entry, String... paths) {
    return web.urls(paths).stream()
        .map(
            address ->
                "<%s><i:image><i:loc>%s</i:loc></i:image><loc>\n %s </loc></%1$s>"
                    .formatted(entry, web.url("/image"), address))
        .collect(
            Collectors.joining(
                "",
                "<?xml version='1.0'?><%s xmlns='http://www.sitemaps.org/schemas/sitemap/0.9' xmlns:i='urn:image'>"
                    .formatted(root),
                "</" + root + ">"));
  }

  private static byte[] gzip(String text) throws IOException {
    return AnswersTest.gzip(text.getBytes(UTF_8));
  }

  @Test
  void aSitemapOrAnIndexIsAFileOrAnAddress() throws IOException {
    byte[] packed = gzip(xml("urlset", "url", "/a?b&amp;c", "/d"));
    String index = xml("sitemapindex", "sitemap", "/moved", "/list", "/index");
    web.on("/moved", redirect("/1.xml.gz"))
        .on("/1.xml.gz", body(200, packed))
        .on("/list", html(web.url("/e") + "\r\n"))
        .on("/index", html("\ufeff\n" + index));
    Path file = Files.write(folder.resolve("sitemap.xml.gz"), packed);
    assertThat(column(Run.girank(crawling(file)), 0)).isEqualTo(web.urls("/a?b&c", "/d"));
    for (Object input : new Object[] {web.url("/index"), Inputs.file(folder, index)}) {
      assertThat(column(Run.girank(crawling(input)), 0)).isEqualTo(web.urls("/a?b&c", "/d", "/e"));
    }
    Run.girank("pagerank", file).refused("is a sitemap");
  }

  @Test
  void aFileAndAnAddressAreBothReadAsSitesWriteThem() throws IOException {
    String plain = xml("urlset", "url", "/café");
    String image = "<url><i:loc>" + web.url("/image") + "</i:loc>";
    for (byte[] sitemap :
        List.of(
            ("\r\n \n" + plain.replace("<url>", image)).getBytes(UTF_8),
            plain.replace("?>", " encoding='ISO-8859-1'?>").getBytes(ISO_8859_1),
            ("# All pages\n" + web.url("/café")).getBytes(UTF_16))) {
      web.on("/map", body(200, sitemap));
      for (Object input : List.of(web.url("/map"), Files.write(folder.resolve("map"), sitemap))) {
        assertThat(column(Run.girank(crawling(input)), 0)).isEqualTo(web.urls("/café"));
      }
    }
  }

  @Test
  void oneThatCannotBeReadEndsTheCrawlBeforeAnythingIsPruned() throws IOException {
    String whole = xml("urlset", "url", "/a", "/b");
    web.robots("User-agent: *\nDisallow: /shut")
        .on("/page", html("<p>page"))
        .on("/empty", html(xml("urlset", "url")))
        .on("/two", html("\n\n" + whole + whole))
        .on("/latin", body(200, web.url("/café").getBytes(ISO_8859_1)))
        .on("/cut", html(whole.substring(0, whole.indexOf("</url>") + 6)));
    crawl(web.urls("/page"));
    Run.girank(crawling(web.url("/gone"), "--prune")).refused("/gone has the status 404");
    Run.girank(crawling(web.url("/shut"), "--prune")).refused("has the status robots");
    Run.girank(crawling(web.url("/page"), "--prune")).refused("is no sitemap");
    Run.girank(crawling(web.url("/empty"), "--prune")).refused("no web addresses");
    Run.girank(crawling(web.url("/cut"), "--prune")).refused("not well-formed");
    Run.girank(crawling(web.url("/two"), "--prune")).refused("line 5: not well-formed");
    Run.girank(crawling(web.url("/latin"), "--prune")).refused("line 1", "not UTF-8");
    assertThat(texts()).hasSize(1);
    Path index = Inputs.file(folder, xml("sitemapindex", "sitemap", "/empty"));
    web.asked();
    Run guarded = Run.girank("crawl", index, "-o", pages());
    guarded.refused("has the status private");
    assertThat(guarded.err()).contains("--allow-private");
    assertThat(web.asked()).isEmpty();
  }
}
