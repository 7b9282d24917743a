package io.girank.input;

import static io.girank.input.Reading.links;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.BadInputException;
import io.girank.input.parse.warc.WebAddress;
import io.girank.input.read.CrawledPages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** WARC files as other crawlers write them. Their addresses are only names here. */
class WarcFilesTest extends InFolder {
  private static final String SITE = "http://site.test/";
  private static final String DUPLICATE =
      "WARC-Profile: http://netpreserve.org/warc/1.0/revisit/identical-payload-digest";

  private static String record(
      String type, String address, int day, String block, String... fields) {
    return "WARC/1.0\r\nWARC-Type: %s\r\nWARC-Record-ID: <urn:uuid:%s>\r\nWARC-Target-URI: %s\r\nWARC-Date: 2020-01-0%dT00:00:00Z\r\n%sContent-Length: %d\r\n\r\n%s\r\n\r\n"
        .formatted(
            type,
            UUID.randomUUID(),
            address,
            day,
            Stream.of(fields).map(field -> field + "\r\n").collect(Collectors.joining()),
            block.length(),
            block);
  }

  private static String answer(String path, int day, String rest, String... fields) {
    return record("response", SITE + path, day, "HTTP/1.1 " + rest, fields);
  }

  private static String page(String path, int day, String target, String... fields) {
    return answer(
        path,
        day,
        "200 OK\r\nContent-Type: text/html\r\n\r\n<a href='" + target + "'>x</a>",
        fields);
  }

  private static List<String> linksOf(Reading reading) {
    return reading.records().stream().map(link -> link.replace(SITE, "")).toList();
  }

  @Test
  void theLatestCopyInAnyFileCounts() throws IOException {
    file(
        "1.warc",
        page("a", 2, "new")
            + page("gone", 1, "a")
            + page("down", 1, "moved")
            + page("moved", 1, "x"));
    file(
        "2.warc",
        page("a", 1, "old")
            + answer("gone", 2, "404 No\r\n\r\n")
            + answer("down", 2, "503 No\r\n\r\n")
            + answer("moved", 2, "301 Moved\r\nlocation: a\r\n\r\n"));
    Reading reading = links(folder);
    assertThat(linksOf(reading)).containsExactlyInAnyOrder("a>new", "down>a");
    assertThat(reading.inputCounts().counts())
        .containsEntry("outdated_copies", 3L)
        .containsEntry("dead_pages", 1L);
  }

  private static List<String> textsOf(Path input) throws IOException {
    List<String> texts = new ArrayList<>();
    new CrawledPages(List.of(input.toString()), Reading.conf(), texts::add)
        .read((address, page) -> texts.add(page.document().text()));
    return texts;
  }

  @Test
  void aWetFileGivesTextsAndYieldsToThePagesThemselves() throws IOException {
    String plain = "Content-Type: text/plain";
    Path wet =
        file(
            "1.warc.wet",
            record("conversion", SITE + "a", 2, "rye", plain)
                + record("conversion", SITE + "b", 2, "spelt", plain));
    assertThat(textsOf(wet)).containsExactly("rye", "spelt");
    file("2.warc", page("a", 1, "b"));
    assertThat(textsOf(folder)).containsExactly("spelt", "x");
    assertThat(linksOf(links(folder))).containsExactly("a>b");
    assertRefused(() -> textsOf(file(record("metadata", SITE, 1, "{}"))), "holds no web page");
  }

  @Test
  void aWaczIsAllItsWarcFiles() throws IOException {
    Path wacz =
        file(
            Packed.zip(
                "indexes/index.cdx", "a b\nb c\n",
                "archive/1.warc.gz", Reading.gzip(page("a", 1, "b")),
                "archive/meta.site.test.warc", page("b", 1, "a"),
                "pages/pages.jsonl", "{\"format\": \"json-pages-1.0\"}",
                "datapackage.json", "{}"));
    assertThat(linksOf(links(wacz))).containsExactly("a>b", "b>a");
    assertThat(textsOf(wacz)).containsExactly("x", "x");
  }

  @Test
  void aLongBaseCannotBlowUpAPagesLinks() throws IOException {
    String base = "<base href='" + SITE + "x".repeat(1 << 20) + "/'>";
    String page =
        "200 OK\r\nContent-Type: text/html\r\n\r\n" + base + "<a href=/b>x</a>".repeat(100_000);
    Reading reading = links(file(answer("a", 1, page)));
    assertThat(linksOf(reading)).containsOnly("a>b");
    assertThat(reading.inputCounts().counts())
        .containsEntry("links_past_the_limit_of_their_page", 100_000L - 16);
  }

  @Test
  void aRevisitHasItsOriginalsContentUnlessItsProfileIsUnknown() throws IOException {
    String digest = "WARC-Payload-Digest: sha1:AAAA";
    Reading reading =
        links(
            file(
                page("one/a", 1, "b", digest)
                    + record("revisit", SITE + "two/a", 2, "", DUPLICATE, digest)
                    + record(
                        "revisit",
                        SITE + "lost",
                        2,
                        "",
                        DUPLICATE,
                        "WARC-Payload-Digest: sha1:BBBB")
                    + record(
                        "revisit",
                        SITE + "one/a",
                        3,
                        "HTTP/1.1 404 No\r\n\r\n",
                        "WARC-Profile: urn:unknown")));
    assertThat(linksOf(reading)).containsExactlyInAnyOrder("one/a>one/b", "two/a>two/b");
    assertThat(reading.inputCounts().counts()).containsEntry("revisits_without_their_original", 1L);
  }

  @Test
  void resourcesAndChunksAreReadAndOtherRecordsPassedOver() throws IOException {
    Reading reading =
        links(
            file(
                record("request", SITE + "a", 1, "GET /a HTTP/1.1\r\n\r\n")
                    + record("response", "dns:site.test", 1, "20200101")
                    + record("future", SITE + "f", 1, "<a href=x>")
                    + record(
                        "resource", "<" + SITE + "r>", 1, "<a href=a>", "Content-Type: text/html")
                    + answer(
                        "a",
                        1,
                        "200 OK\r\nContent-Type: text/html\r\nTransfer-Encoding: chunked\r\n\r\n4\r\n<a h\r\n6\r\nref=r>\r\n0\r\n\r\n")
                    + answer("image", 1, "200 OK\r\nContent-Type: image/png\r\n\r\nPNG")
                    + answer("brotli", 1, "200 OK\r\nContent-Encoding: br\r\n\r\nxx")
                    + page("cut", 1, "a", "WARC-Truncated: time")));
    assertThat(linksOf(reading)).containsExactly("r>a", "a>r", "cut>a");
    assertThat(reading.inputCounts().counts())
        .containsEntry("files_without_text", 1L)
        .containsEntry("pages_that_cannot_be_unpacked", 1L)
        .containsEntry("pages_read_in_part", 1L);
  }

  @Test
  void aFileThatBreaksOffGivesItsWholeRecordsAndABrokenLine() throws IOException {
    String first = record("metadata", SITE, 1, "x".repeat(1000)) + page("a", 1, "b");
    String second = page("b", 1, "a");
    byte[] packed = Reading.gzip(second);
    for (byte[] cut :
        List.of(
            (first + second.substring(0, 40)).getBytes(UTF_8),
            (first + second.substring(0, second.length() - 9)).getBytes(UTF_8),
            Reading.concat(Reading.gzip(first), Arrays.copyOf(packed, packed.length / 2)))) {
      Reading reading = links(file(cut));
      assertThat(linksOf(reading)).containsExactly("a>b");
      assertThat(reading.rejected()).singleElement().asString().contains("breaks off");
      assertRefused(() -> links(file(cut), "strict"), "breaks off");
    }
  }

  @Test
  void aDamagedFileOrAStrangerAmongThemIsRefused() throws IOException {
    assertRefused(
        () -> links(file(page("a", 1, "b") + "rubbish\r\n" + page("b", 1, "a"))),
        "damaged at WARC record 2");
    Path crawl = file("crawl/1.warc", page("a", 1, "b"));
    assertRefused(() -> Reading.tags(crawl), "is a WARC file");
    file("crawl/links.tsv", "a\tb\n");
    assertRefused(() -> links(crawl.getParent()), "links.tsv lies among WARC files");
  }

  @Test
  void anyChangedByteIsReadOrRefused() throws IOException {
    byte[] whole =
        (page("a", 1, "b")
                + answer(
                    "b",
                    1,
                    "200 OK\r\nContent-Type: text/html; charset=utf-8\r\nTransfer-Encoding: chunked\r\n\r\na\r\n<a href=a>\r\n0\r\n\r\n")
                + answer("c", 1, "301 X\r\nLocation: /a\r\nContent-Length: 0\r\n\r\n")
                + record("revisit", SITE + "d", 2, "", DUPLICATE))
            .getBytes(ISO_8859_1);
    Random random = new Random(15);
    int refused = 0;
    int rounds = 50;
    for (int round = 0; round < rounds; round++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(changed.length)] =
          (byte) "\0\r\n :;-9x\u00ff".charAt(random.nextInt(10));
      Path file = file(changed);
      try {
        links(file);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(file.getFileName().toString());
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, rounds);
  }

  @ParameterizedTest
  @CsvSource({
    "HTTP://Site.Test:80,http://site.test/",
    "https://ana:x@site.test:443/a/./b/../c#d,https://site.test/a/c",
    "http://site.test:81/%7e%2f%zz?é ü,http://site.test:81/~%2F%25zz?%C3%A9%20%C3%BC",
    "http://bücher.test/a/%2e%2e/..,http://xn--bcher-kva.test/",
    "http://site.test:99999/,",
    "http:///a,",
    "ftp://site.test/,"
  })
  void anAddressHasOneSpelling(String given, String normal) {
    assertThat(WebAddress.normal(given)).isEqualTo(Optional.ofNullable(normal));
  }
}
