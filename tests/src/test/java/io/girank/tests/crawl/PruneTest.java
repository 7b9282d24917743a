package io.girank.tests.crawl;

import static io.girank.tests.crawl.Web.html;
import static io.girank.tests.crawl.Web.links;
import static io.girank.tests.crawl.Web.redirect;
import static io.girank.tests.crawl.Web.status;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** What {@code crawl --prune} removes, and what it must not. */
class PruneTest extends OnTheWeb {
  private String allBytes() throws IOException {
    StringBuilder all = new StringBuilder();
    for (String name : pages().toFile().list()) {
      try (InputStream file = Files.newInputStream(pages().resolve(name));
          InputStream in = name.contains(".gz") ? new GZIPInputStream(file) : file) {
        all.append(new String(in.readAllBytes(), ISO_8859_1));
      }
    }
    return all.toString();
  }

  @Test
  void nothingStaysOfWhatHasLeftTheInputAndTheRestIsStillFound() throws IOException {
    web.on("/secret", html("secret one", "ETag: \"secret\""), html("secret two"))
        .on("/secret-way", redirect("/secret-end"))
        .on("/secret-end", html("secret three"))
        .on("/kept", html("<a href=linked>kept</a>", "ETag: \"1\""), status(304))
        .on("/linked", html("linked"));
    for (int run = 0; run < 2; run++) {
      crawl(web.urls("/secret", "/secret-way", "/kept#secret", "/kept"), "--refresh=0");
    }
    assertThat(allBytes()).contains("secret one", "secret two", "secret three");
    crawl(web.urls("/kept"), "--prune");
    assertThat(allBytes()).doesNotContain("secret");
    web.asked();
    crawl(web.urls("/kept", "/secret"), "--depth=1");
    assertThat(web.asked()).containsExactly("/robots.txt", "/secret", "/linked");
    assertThat(texts().values()).containsExactlyInAnyOrder("kept", "linked", "secret two");
  }

  @Test
  void anOutagePrunesNothing() throws IOException {
    web.on("/", redirect("/home"), status(500)).on("/home", links("/deep")).on("/deep", html("x"));
    crawl(web.urls("/"), "--depth=1");
    assertThat(statuses(crawl(web.urls("/"), "--depth=1", "--refresh=0", "--prune")))
        .startsWith("500");
    web.on("/robots.txt", status(500));
    crawl(web.urls("/"), "--depth=1", "--refresh=0", "--prune");
    assertThat(texts()).containsOnlyKeys(web.urls("/home", "/deep"));
  }

  @Test
  void aKillBeforeOrAfterACopyIsEnteredLosesNothing() throws IOException {
    web.on("/left", html("left")).on("/kept", links("/next"));
    crawl(web.urls("/left", "/kept"));
    Path file = pages().resolve("crawl-00001.warc.gz");
    Path copy = pages().resolve(".crawl-00001.warc.gz.pruned");
    byte[] before = Files.readAllBytes(file);
    Files.write(copy, Arrays.copyOf(before, 500));
    crawl(web.urls("/kept"));
    assertThat(file).hasBinaryContent(before);
    assertThat(copy).doesNotExist();

    crawl(web.urls("/kept"), "--prune");
    Files.move(file, copy);
    Files.write(file, before);
    assertThat(texts()).hasSize(2);
    web.asked();
    crawl(web.urls("/kept"), "--depth=1");
    assertThat(web.asked()).containsExactly("/robots.txt", "/next");
    assertThat(texts()).containsOnlyKeys(web.url("/kept"));
  }

  @Test
  void filesThatTheHistoryHasLostArePrunedToo() throws IOException {
    web.on("/secret", html("secret"));
    crawl(web.urls("/secret", "/kept"));
    Files.delete(pages().resolve("_crawl.db"));
    crawl(web.urls("/kept"), "--prune");
    assertThat(allBytes()).doesNotContain("secret");
  }
}
