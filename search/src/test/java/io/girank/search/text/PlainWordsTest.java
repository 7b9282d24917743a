package io.girank.search.text;

import static io.girank.search.Fixture.find;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import io.girank.search.Fixture;
import io.girank.search.SearchIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries are plain words in any script. */
class PlainWordsTest {
  private static final String LONG_WORD = "x".repeat(40_000);
  private static SearchIndex index;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    Fixture fixture =
        new Fixture(folder, false)
            .titles(
                "I/O",
                "Elm (tree)",
                "C",
                "C++",
                "C#",
                "Åland",
                "Straße",
                "Αθήνα",
                "ኢትዮጵያ",
                "መደብ:ተረትና_ምሳሌ",
                "東京都",
                "京都",
                "서울특별시",
                "แมวกินปลา",
                "!!!",
                "Moore's law",
                "To be or not",
                "red fox",
                "red kite",
                "fox hunt");
    fixture.builder.text("long", "before " + LONG_WORD + " " + "\uFDFA".repeat(5000) + " after");
    fixture.builder.text("n" + LONG_WORD, "enormous");
    fixture.ranks(Map.of("http://x.org/resource/Caf%C3%A9_50%_off", 0.1, "C", 0.9));
    index = fixture.open();
  }

  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "I/O|I/O",
        "Elm (tree|Elm (tree)",
        "C++|C++",
        "c#|C#",
        "c|C",
        "ALAND|Åland",
        "A\u030Aland|Åland",
        "strasse|Straße",
        "ΑΘΗΝΑ|Αθήνα",
        "ኢትዮጵያ|ኢትዮጵያ",
        "ተረትና|መደብ:ተረትና_ምሳሌ",
        "東京|東京都",
        "京都|京都",
        "서울|서울특별시",
        "ปลา|แมวกินปลา",
        "!!!|!!!",
        "moore|Moore's law",
        "NOT|To be or not",
        "title:elm*|Elm (tree)",
        "-\"elm~ \\|Elm (tree)",
        "after|long",
        "cafe 50%|http://x.org/resource/Caf%C3%A9_50%_off"
      })
  void findsFirst(String query, String name) throws IOException {
    assertThat(find(index, query)).first().isEqualTo(name);
  }

  @Test
  void wordsAndNamesBeyondLucenesTermLimitAreFound() throws Exception {
    assertThat(find(index, LONG_WORD)).contains("long");
    assertThat(index.node("n" + LONG_WORD).text()).isEqualTo("enormous");
  }

  @Test
  void allWordsAreNeededUnlessNoNodeHasThemAll() throws IOException {
    assertThat(find(index, "fox red")).containsExactly("red fox");
    assertThat(find(index, "kite hunt")).containsExactlyInAnyOrder("red kite", "fox hunt");
    assertThat(find(index, "*")).isEmpty();
  }

  @Test
  void aQueryStaysWithinLucenesClauseLimitOrIsRefused() throws IOException {
    String words = IntStream.range(0, 299).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    assertThat(find(index, words + " kite")).containsExactly("red kite");
    assertThatThrownBy(() -> find(index, words + " red kite"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("301 different words");
  }

  private static Snippet snippet(String text, String query) {
    WordAnalyzer analyzer = new WordAnalyzer("en");
    return Snippet.of(text, QueryPart.in(query, analyzer), analyzer);
  }

  @Test
  void aSnippetMarksOtherFormsButOfAPhraseOnlyTheWhole() {
    assertThat(snippet("A volcano", "volcanoes").marks()).containsExactly(new Snippet.Mark(2, 9));
    assertThat(snippet("red red fox", "\"red fox\"").marks())
        .containsExactly(new Snippet.Mark(4, 7), new Snippet.Mark(8, 11));
    assertThat(snippet("word ".repeat(5000) + "elm", "elm").text()).endsWith("word elm");
  }

  @Test
  void aSnippetShowsAndMarksTheFirstMatch() {
    Snippet snippet =
        snippet("word ".repeat(200) + "the Café's door " + "more ".repeat(200), "cafe");
    assertThat(snippet.text()).startsWith("… word").endsWith("more …").hasSizeLessThan(250);
    assertThat(snippet.marks())
        .extracting(mark -> snippet.text().substring(mark.start(), mark.end()))
        .containsExactly("Café");
    assertThat(snippet("在東京都内", "東京").marks()).containsExactly(new Snippet.Mark(1, 3));
    assertThat(UTF_8.newEncoder().canEncode(snippet("a" + "😀".repeat(300), "a").text())).isTrue();
  }
}
