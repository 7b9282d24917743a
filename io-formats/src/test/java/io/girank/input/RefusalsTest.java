package io.girank.input;

import static io.girank.input.Reading.links;
import static io.girank.input.Reading.tags;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.job.InputCounts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest extends InFolder {
  @Test
  void aMissingOrEmptyInputIsNamed() {
    assertRefused(() -> links(folder.resolve("absent")), "absent", "does not exist");
    assertRefused(() -> links(folder.resolve("*.csv")), "matches no file");
    assertRefused(() -> links(folder), "no file");
    assertRefused(() -> links(file("")), "is empty");
    assertRefused(() -> links(file("# only\n\n")), "only comments");
    assertRefused(
        () -> links(file("a b\n"), "redirects=" + folder.resolve("gone")),
        "gone",
        "does not exist");
  }

  @Test
  void archivesAndBinaryFilesAreCalledByName() {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    assertRefused(() -> links(file(noise)), "binary file");
    assertRefused(() -> links(file(zip("mimetype"))), "OpenDocument", "xlsx");
    assertRefused(() -> links(file(zip("arr_0.npy"))), "NumPy", "CSV");
  }

  @ParameterizedTest
  @CsvSource({
    "4f52430a06, ORC",
    "4f626a0104, Avro",
    "4152524f57310000, Arrow",
    "894844460d0a1a0a, HDF5",
    "934e554d5059, NumPy",
    "800495, pickle",
    "580a0000000300, RDS",
    "2448445401, HDT",
    "377abcaf271c, 7z",
    "d0cf11e0a1b11ae1, xls"
  })
  void aBinaryFormatIsKnownByItsMark(String hex, String word) {
    assertRefused(() -> links(file(HexFormat.of().parseHex(hex))), word, "; ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph theory\nset theory",
        "create table\ndrop table",
        "dl n\nn dl",
        "a b\nb c\n#\nc d",
        "ORC ELF\nELF ORC",
        "<a> <b>\n<b> <c>",
        "- a\na -",
        "[a] [b]\n[b] [c]"
      })
  void namesThatResembleAFormatAreRead(String text) throws IOException {
    assertThat(links(file(text), "header=no").records()).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <!DOCTYPE html><title>404 Not Found</title>   | web page
          {"nodes": [], "ties": []}                     | no list called links
          <?xml version="1.0"?><osm version="0.6">      | XML
          <links>~<link>a b</link>~</links>             | XML
          {"s": "a", "t": "b"}~{"s": "b", "t": "c"}     | JSON lines
          ["a", "b"]~["b", "c"]                         | JSON lines
          {"@context": "https://example.org/terms"}     | fetches no remote context
          edges:~  - from: a~    to: b                  | YAML
          - source: a~  target: b                       | YAML
          -- MySQL dump 10.13~DROP TABLE links;         | SQL dump
          INSERT INTO links VALUES (1,2);               | SQL dump
          DL n=5~format = edgelist1~data:~1 2           | UCINET
          nodedef>name VARCHAR,label VARCHAR~a,b        | GDF
          1 First node~2 Second node~#~1 2 link         | TGF
          (tlp "2.3"~(nodes 0 1)                        | Tulip
          LEDA.GRAPH~string~int                         | LEDA
          >>graph6<<DQc                                 | graph6
          CREATE (a:Person {name: "A"})                 | Cypher
          userId,movieId,tag,timestamp                  | folkrank
          1::7::slow::100                               | folkrank
          <!DOCTYPE NETSCAPE-Bookmark-file-1>           | folkrank
          """)
  void whatIsNoLinkFileIsCalledByName(String text, String word) {
    assertRefused(() -> links(file(text.replace('~', '\n'))), word);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b\nb c",
        "source,target,weight\na,b,1",
        "a b 0.5",
        "<x:a> <x:p> <x:b> .",
        "% asym\n1 2 3"
      })
  void aLinkFileIsNoFolksonomy(String text) {
    assertRefused(() -> tags(file(text)), "link file", "pagerank");
  }

  @Test
  void inputPastALimitIsRefusedWithItsLine() throws IOException {
    byte[] megabyte = Reading.gzip("x".repeat(1 << 20));
    Path gigabyte =
        file(Reading.concat(Collections.nCopies(1024, megabyte).toArray(byte[][]::new)));
    assertRefused(() -> links(gigabyte), "line 1:", "16 MiB");
    assertRefused(() -> links(file("a b\nc " + "d".repeat(32_001))), "line 2:", "32,000 bytes");
    assertRefused(
        () -> links(file("<x:a> <x:p> <x:" + "d".repeat(32_000) + "> .")),
        "line 1:",
        "32,000 bytes");
    assertRefused(
        () -> links(file("a,b\n".repeat(300) + ",".repeat(2_000_001))), "line 301:", "fields");
    for (String bracket : List.of("( ", "[ :p ")) {
      assertRefused(
          () -> links(file("@prefix : <x:> .\n:a :p " + bracket.repeat(50_000))),
          "line 2:",
          "nested");
    }
  }

  @Test
  void inputAtTheLimitsIsRead() throws IOException {
    assertThat(links(file("a " + "b".repeat(32_000))).records()).hasSize(1);
    assertThat(
            links(file("<x:a> <x:p> \"" + "t".repeat(16_000_000) + "\" ."))
                .inputCounts()
                .count(InputCounts.LITERALS))
        .isEqualTo(1);
  }

  private static byte[] zip(String entry) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    return bytes.toByteArray();
  }
}
