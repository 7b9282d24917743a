package io.girank.input;

import static io.girank.input.Reading.links;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeTablesTest extends InFolder {
  private static final String CLEAN =
      "source,target,weight\nZürich,Bern,1.5\nBern,Café,2\nCafé,Zürich,0.25\n";
  private static final List<String> LINKS =
      List.of("Zürich>Bern:1.5", "Bern>Café:2.0", "Café>Zürich:0.25");

  static Stream<String> asPeopleSaveIt() {
    String semicolons = CLEAN.replace(',', ';');
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.strip(),
        semicolons,
        semicolons.replace('.', ','),
        "sep=;\n" + semicolons,
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(",", "   "),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", " , "),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        "Links from source to target\n\nExported 2024,,\n,,\n" + CLEAN,
        CLEAN.replace("\n", "\n\n,,\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("source,target,weight", " SOURCE , Target ,WEIGHT"),
        CLEAN.replaceAll("(.*),(.*),(.*)", "$3,$2,$1"),
        CLEAN.replace("source,target,weight\n", ""),
        CLEAN.replace("source,target,weight\n", "").replace(',', ' ').replace('.', ','),
        CLEAN.replace("source,target,weight", "city,neighbour,km"),
        CLEAN.replace("Bern,Café", "\uFEFFsource,target,weight\nBern,Café"));
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void anOrdinaryTableGivesTheCleanResultInAnyNumberOfPieces(String text) throws IOException {
    Path file = file(text);
    assertThat(links(file, "split-size=1").pieces()).isGreaterThan(10);
    for (String size : List.of("1m", "1", "7")) {
      Reading reading = links(file, "weighted", "split-size=" + size);
      assertThat(reading.records()).isEqualTo(LINKS);
      assertThat(reading.rejected()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void commonEncodingsNeedNoFlag(String charset) throws IOException {
    Reading reading =
        links(file(CLEAN.getBytes(Charset.forName(charset))), "weighted", "split-size=5");
    assertThat(reading.records()).isEqualTo(LINKS);
    assertThat(reading.notices().toString().contains("Windows-1252"))
        .isEqualTo(charset.equals("windows-1252"));
  }

  @Test
  void theEncodingFlagNamesAnotherCodePage() throws IOException {
    Path file = file("Москва,Тула\nТула,Омск\n".getBytes(Charset.forName("windows-1251")));
    assertThat(links(file, "encoding=windows-1251", "split-size=3").records())
        .containsExactly("Москва>Тула", "Тула>Омск");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1m", "30k", "4099"})
  void aLateChangeOfEncodingIsReadAlikeInAnyPieces(String size) throws IOException {
    byte[] bytes =
        Reading.concat(
            "é\tb\n".repeat(20_000).getBytes(UTF_8),
            "é\tc\n".getBytes(ISO_8859_1),
            "é\td\n".getBytes(UTF_8));
    Reading reading = links(file(bytes), "split-size=" + size);
    assertThat(reading.nodes()).containsExactly("b", "c", "d", "é");
    assertThat(reading.notices()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void aStrayByteInUtf8BreaksItsLineAndGarblesNothing() throws IOException {
    Reading reading =
        links(file(Reading.concat("a\tb\nZürich\tCafé".getBytes(UTF_8), new byte[] {(byte) 0x81})));
    assertThat(reading.records()).containsExactly("a>b");
    assertThat(reading.positions()).containsExactly("line 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1m", "30k", "80005"})
  void aLateQuotedLineBreakIsReadAlikeInAnyPieces(String size) throws IOException {
    Reading reading =
        links(file("a,b\n".repeat(20_000) + "\"c\r\nx,y\n\",d\n"), "split-size=" + size);
    assertThat(reading.nodes()).containsExactly("a", "b", "c\nx,y\n", "d");
  }

  @Test
  void aCsvFileWithQuotesOnSingleLinesIsStillCut() throws IOException {
    assertThat(links(file("\"a,1\",b\n".repeat(100)), "split-size=100").pieces()).isEqualTo(8);
  }

  @Test
  void aQuoteThatNeverClosesCostsOnlyItsLine() throws IOException {
    Reading reading = links(file("a,b\nb,c\nc,d\n\"x,y\nd,e\n\"e\",f\nf,\"g\ng,h\n"));
    assertThat(reading.records()).containsExactly("a>b", "b>c", "c>d", "d>e", "e>f", "g>h");
    assertThat(reading.positions()).containsExactly("line 4", "line 7");
  }

  @Test
  void betweenTabsAnOpenQuoteIsPartOfTheName() throws IOException {
    assertThat(links(file("\"Weird\tb\n\"Weird Al\" Y\tc\nc\t12\"\n")).records())
        .containsExactly("\"Weird>b", "\"Weird Al\" Y>c", "c>12\"");
  }

  @Test
  void namesAreText() throws IOException {
    assertThat(
            links(file("n#1 n#2\n# note\nn#2 n#3\nNA null\n007 7\n%C3%89ire Aa\nAa BB\n"))
                .records())
        .containsExactly("n#1>n#2", "n#2>n#3", "NA>null", "007>7", "%C3%89ire>Aa", "Aa>BB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Paris,_Texas Rome/Rome Oslo        | Paris,_Texas>Rome
          New York,San Jose/San Jose,Rome    | New York>San Jose
          std::map std::less/std::set std::less | std::map>std::less
          user1 user2/user2 user3            | user1>user2
          %C3%89ire a/a b                    | %C3%89ire>a
          % asym unweighted/% 2 3 3/1 2/2 3  | 1>2
          userID,friendID/2,275/2,428        | 2>275
          ,from_node,to_node/0,a,b           | a>b
          ,u,v/0,a,b/1,b,c                   | a>b
          ,0,1/0,7,8/1,8,9/2,9,7             | 7>8
          source,a/a,target/source,target    | source>a
          """)
  void theFirstLinkIsFound(String lines, String first) throws IOException {
    assertThat(links(file(lines.replace('/', '\n'))).records()).startsWith(first);
  }

  @Test
  void flagsOverrideTheGuess() throws IOException {
    assertThat(links(file("from,to\nto,me\n"), "header=no").records())
        .containsExactly("from>to", "to>me");
    assertThat(links(file("eins,zwei\na,b\n"), "header=yes").records()).containsExactly("a>b");
    assertThat(links(file("a,1 b\n"), "separator=spaces").records()).containsExactly("a,1>b");
    assertThat(links(file("x,a,b\n"), "columns=-,target,source").records()).containsExactly("b>a");
    assertThat(
            links(
                    file("km,nach,von\n3,a,b\n"),
                    "columns=source=von,target=nach,weight=km",
                    "weighted")
                .records())
        .containsExactly("b>a:3.0");
    assertRefused(() -> links(file("a,b\n"), "columns=-,source,target"), "no column '3'");
    assertRefused(() -> links(file("a,b\n"), "columns=source,source"), "--columns must be");
  }

  @Test
  void columnsThatAreNotUsedGetANotice() throws IOException {
    assertThat(links(file("a b 2\nb c 3\n")).notices())
        .singleElement()
        .asString()
        .contains("third column", "--weighted");
    assertThat(links(file("a b\nb c\nNew York c\n"), "format=edges").notices())
        .singleElement()
        .asString()
        .contains("more columns");
  }

  @Test
  void aFirstRowThatMayBeAHeaderGetsANotice() throws IOException {
    Path file = file("Mitarbeiter,Chef\nAnn,Bob\nBob,Di\n");
    assertThat(links(file).notices())
        .singleElement()
        .asString()
        .contains("'Mitarbeiter, Chef'", "--header yes");
    assertThat(links(file, "header=no").notices()).isEmpty();
    assertThat(links(file("Cy,Bob\nAnn,Bob\nBob,Di\n")).notices()).isEmpty();
  }

  @Test
  void aRowThatIsTakenForACommentGetsANotice() throws IOException {
    for (String text : List.of("source,target\na,b\n#java,b\n", "#java,b\na,b\n")) {
      assertThat(links(file(text), "split-size=3").notices())
          .singleElement()
          .asString()
          .contains("start with #", "quotes");
    }
    assertThat(links(file("# from,to\na,b\n#note\n#\n")).notices()).isEmpty();
    assertThat(links(file("\"#java\",b\n")).records()).containsExactly("#java>b");
  }

  @Test
  void anAdjacencyMatrixLinksRowsToColumns() throws IOException {
    assertThat(links(file(";1;2;3\n1;0;1;1\n2;1;0;0\n3;0;1;0\n")).records())
        .containsExactly("1>2", "1>3", "2>1", "3>2");
    assertRefused(() -> links(file("A,B,C,\n0,1,1,A\n1,0,0,B\n0,1,0,C\n")), "adjacency matrix");
  }

  @Test
  void anUnquotedSeparatorBelowAHeaderBreaksTheLine() throws IOException {
    Reading reading = links(file("source,target\na,b\nParis, Texas,b\n"));
    assertThat(reading.records()).containsExactly("a>b");
    assertThat(reading.positions()).containsExactly("line 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "NaN", "", "Infinity", "1e999", "1,200", "0x10", "1f"})
  void aBadWeightIsRefusedWithItsLineEvenInALaterPiece(String weight) throws IOException {
    Path file = file("a\tb\t1.5\r\n".repeat(50) + "c\td\t" + weight + "\r\n");
    for (int size = 1; size < 30; size += 7) {
      String split = "split-size=" + size;
      assertRefused(() -> links(file, "weighted", split), file.toString(), "line 51:", "weight");
    }
  }

  @Test
  void aPointThatMayGroupThousandsIsRefusedInASemicolonFile() throws IOException {
    assertRefused(
        () -> links(file("a;b;1.200\nb;c;7\n"), "weighted"), "line 1", "'1.200'", "thousands");
  }

  @Test
  void brokenLinesAreListedWithFileLineReasonAndText() throws IOException {
    Path file = file("a\tb\n".repeat(30) + "lonely\u001B\n" + "b\tc\n");
    Reading reading = links(file, "split-size=16");
    assertThat(reading.rejected())
        .containsExactly(file + "\tline 31\texpected a source and a target\tlonely\uFFFD");
    assertThat(reading.inputCounts().counts())
        .isEqualTo(Map.of("lines", 32L, "records", 31L, "rejected_lines", 1L));
    assertRefused(() -> links(file, "split-size=16", "strict"), "line 31:", "--strict");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(links(file("WEIGHT,DESTINATION,ORIGIN\n1.5,b,a\n"), "weighted").records())
          .containsExactly("a>b:1.5");
      assertThat(Reading.tags(file("USERID,ITEM,TAG\n1,2,INDIE\n")).records())
          .containsExactly("1|indie|2");
    } finally {
      Locale.setDefault(before);
    }
  }
}
