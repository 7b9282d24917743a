package io.girank.search.text;

import static io.girank.search.Fixture.find;
import static io.girank.search.Fixture.names;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.search.Fixture;
import io.girank.search.SearchIndex;
import io.girank.search.score.SearchResults;
import io.girank.search.score.Signals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stems, stop words, phrases, corrections, and what folding keeps apart. */
class WordFormsTest {
  private static SearchIndex index;
  @TempDir Path folder;

  @BeforeAll
  static void build(@TempDir Path shared) throws IOException {
    Fixture fixture =
        new Fixture(shared, false)
            .titles(
                "Volcano",
                "Cat",
                "Cats (musical)",
                "Albert Einstein",
                "The Who",
                "City",
                "City hall",
                "World War I",
                "World War II");
    fixture.builder.text("a", "the red fox runs");
    fixture.builder.text("b", "a fox, red and running");
    fixture.builder.label("c", "Code red");
    fixture.builder.alias("c", "Fox code");
    fixture.builder.text("long", "word ".repeat(10_000) + "end");
    index = fixture.open();
  }

  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  private static SearchResults search(String query) throws IOException {
    return index.search(query, List.of(), Signals.DEFAULT_WEIGHTS, 0, 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "volcanoes|Volcano|",
        "cats|Cats (musical),Cat|",
        "cat|Cat,Cats (musical)|",
        "cities|City,City hall|",
        "running|b,a|",
        "runs|a,b|",
        "world war i|World War I|",
        "the who|The Who|",
        "the volcano|Volcano|Left out \"the\" (too common).",
        "\"red fox\"|a|",
        "“the red fox” running|a|",
        "einstien|Albert Einstein|Corrected \"einstien\" to \"einstein\".",
        "Albret Einstein|Albert Einstein|Corrected \"Albret\" to \"albert\".",
        "einst|Albert Einstein|Completed \"einst\" to \"einstein\".",
        "city hall qqqq|City hall|Left out \"qqqq\" (not found).",
        "volcano einstein|Volcano,Albert Einstein|Nothing has all the words, so some are left out for each hit."
      })
  void findsAndSaysWhatItChanged(String query, String hits, @Nullable String note)
      throws IOException {
    SearchResults results = search(query);
    assertThat(names(results)).containsExactly(hits.split(",", -1));
    assertThat(results.notes()).isEqualTo(note == null ? List.of() : List.of(note));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"red runs\"", "\"volcanoes\"", "\"einstien\""})
  void aPhraseIsTakenAsItStands(String query) throws IOException {
    assertThat(find(index, query)).isEmpty();
  }

  @Test
  void pagesOfHitsFollowEachOther() throws IOException {
    SearchResults second =
        index.search("fox", List.of(), Signals.DEFAULT_WEIGHTS, 1, Integer.MAX_VALUE);
    assertThat(second.total()).isEqualTo(3);
    assertThat(names(second)).isEqualTo(find(index, "fox").subList(1, 3));
  }

  @Test
  void aTextIsStoredWhole() throws Exception {
    assertThat(index.node("long").text()).hasSize(50_003);
  }

  @Test
  void theLongestQueriesStayWithinTheBounds() throws IOException {
    String words = IntStream.range(0, 300).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    Fixture fixture = new Fixture(folder, false);
    fixture.builder.text("all", words);
    try (SearchIndex own = fixture.open()) {
      SearchResults results = own.search(words, List.of(), Signals.DEFAULT_WEIGHTS, 0, 1);
      assertThat(names(results)).containsExactly("all");
      assertThat(results.notes()).singleElement().asString().contains("\"w299\" (to keep");
      assertThat(find(own, '"' + words + '"')).containsExactly("all");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ビール,ビル",
    "ビール,ボール",
    "パン,バン",
    "がっこう,かっこう",
    "ข้าว,ข่าว",
    "कुल,कल",
    "ज़रा,जरा",
    "பல்,பல",
    "কাল,কুল",
    "мой,мои"
  })
  void differentWordsStayApart(String one, String other) throws Exception {
    try (SearchIndex own = new Fixture(folder, false).titles(one, other).open()) {
      assertThat(find(own, one)).containsExactly(one);
      assertThat(find(own, other)).containsExactly(other);
    }
    try (SearchIndex own = new Fixture(folder, false).titles(other).open()) {
      assertThat(find(own, one)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "en,ﾋﾞｰﾙ,生ビール",
    "en,ビール,ビールを飲む",
    "en,елка,Ёлка",
    "en,москва,Москва\u0301",
    "en,שלום,שָׁלוֹם",
    "en,كتب,كَتَبَ",
    "en,lodz,Łódź",
    "de,Häuser,Haus",
    "pt-br,gatos,Gato",
    "ru,книги,Книга",
    "fr,les chevaux,Cheval",
    "am,ኢትዮጵያ,ኢትዮጵያ"
  })
  void oneWordIsFoundInAnotherSpellingOrForm(String language, String query, String title)
      throws IOException {
    try (SearchIndex own = new Fixture(folder, false, language).titles(title).open()) {
      SearchResults results = own.search(query, List.of(), Signals.DEFAULT_WEIGHTS, 0, 1);
      assertThat(names(results)).containsExactly(title);
      assertThat(results.notes()).allMatch(note -> note.contains("too common"));
    }
  }

  @Test
  void everyLanguageWithAStemmerLoads() {
    assertThat(
            Stream.of(Locale.getISOLanguages())
                .map(Language::of)
                .filter(language -> !language.equals(Language.NONE))
                .map(language -> language.stemmer().apply("word")))
        .hasSize(30);
  }
}
