package io.girank.path.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import io.girank.engine.name.NamePattern;
import io.girank.engine.name.Span;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathQueryTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          § ==> expected a name or '*'
          Ana §knows ==> expected '::'
          Ana §: knows ==> expected '::'
          Ana :: knows > § ==> expected a name, '(', '*' or '^'
          Ana :: knows §age ==> expected '>', '.', '(', '[' or the end
          Ana :: knows§* ==> expected a search in brackets, as in knows (*)
          Ana :: knows [age §> 18] ==> expected a comparison such as [age = min(18)] or [age = max(65)]
          Ana :: knows [age §< 18] ==> expected a comparison such as [age = min(18)] or [age = max(65)]
          Ana :: (knows §age) ==> expected '|' or ')'
          Ana :: knows (§x) ==> expected a whole number, '*' or '+'
          Ana :: knows (*3§ ==> expected ')'
          Ana :: knows (§0) ==> expected a whole number from 1 to 1000
          Ana :: knows (*§1001) ==> expected a whole number from 1 to 1000
          Ana :: knows (§+0) ==> expected a whole number from 1 to 1000
          Ana :: knows §+ ==> expected a search in brackets, as in knows (+)
          Ana :: knows (§4..2) ==> expected the smaller number first, as in (2..4)
          Ana :: knows (§0..2) ==> expected a whole number from 1 to 1000
          Ana :: knows (2..§1001) ==> expected a whole number from 1 to 1000
          Ana :: knows (2..§) ==> expected a range of two whole numbers, as in knows (2..4)
          Ana :: knows (§..4) ==> expected a range of two whole numbers, as in knows (2..4)
          Ana :: knows (2..§*) ==> expected a range of two whole numbers, as in knows (2..4)
          Ana :: knows (§2-4) ==> expected a range of two whole numbers, as in knows (2..4)
          Ana :: knows (*2§..4) ==> expected a range of two whole numbers, as in knows (2..4)
          Ana :: knows (§99999999999999999999) ==> expected a whole number from 1 to 1000
          Ana :: knows (600) > §knows (600) ==> the steps add up to more than 1000 hops
          Ana :: knows [age §min(3)] ==> expected '(' or '='
          Ana :: knows [age = §30] ==> expected a function
          Ana :: age [min(3)§ ==> expected ']'
          Ana :: age [§least(3)] ==> expected equals, prefix, suffix, min or max
          Ana :: age [min(§'x')] ==> expected a number
          Ana :: age [min(§1e999999999)] ==> expected a number
          Ana :: age [min(§)] ==> expected a value for min
          Ana :: name [equals(§'x)] ==> this ' is never closed
          §<http://example.org/Ana :: knows ==> this < is never closed
          §'' :: knows ==> expected a name between the quotes
          Ana :: knows.count§ ==> expected '('
          Ana :: knows.count(§3) ==> expected ')'
          Ana :: knows.§size() ==> expected distance, nodes, limit, count, sum, avg, min or max
          Ana :: knows.limit(§1000001) ==> expected a whole number from 1 to 1000000
          Ana :: knows.limit(3).§count() ==> expected the end, since nothing follows limit or a number
          Ana :: knows.distance(Ben).§count() ==> expected limit, since nothing else follows distance
          ሰላም :: knows §] ==> expected '>', '.', '(', '[' or the end
          """)
  void aCaretShowsTheFault(String marked, String problem) {
    String query = marked.replace("§", "");
    int at = marked.indexOf('§');
    assertThatThrownBy(() -> PathQuery.parse(query))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "The query is wrong at character %s: %s.\n  %s\n  %s^",
            at + 1, problem, query, " ".repeat(at));
  }

  @Test
  void aQueryPastTheLengthLimitIsRefused() {
    String longest = "a".repeat(PathQuery.MAX_CHARACTERS - 3) + "::p";
    assertThat(PathQuery.parse(longest).steps()).hasSize(1);
    assertThatThrownBy(() -> PathQuery.parse(longest + "q")).hasMessageContaining("4096");
  }

  @Test
  void functionNamesCanBePredicates() {
    assertThat(PathQuery.parse("007 :: count [min = min(1)] > limit.count()").namedPredicates())
        .hasToString("['count', 'limit', 'min']");
  }

  @Property(seed = "1", tries = 500)
  void anyNameCanBeQuoted(@ForAll("names") String name) {
    String quoted = "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
    NamePattern start = PathQuery.parse(quoted + " :: *").start();
    assertThat(start.matches(Span.of(name))).isTrue();
    assertThat(start.matches(Span.of("x" + name))).isFalse();
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.oneOf(
            Arbitraries.strings().withCharRange('\0', '\uD7FF'),
            Arbitraries.strings().withChars("'\"\\u0<>.: *"))
        .filter(name -> !name.isEmpty());
  }

  @Property(seed = "2", tries = 3000)
  void aDamagedQueryParsesOrGetsACaret(@ForAll("damaged") String query) {
    try {
      assertThat(PathQuery.parse(query).steps()).isNotEmpty();
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).hasLineCount(3).endsWith("^");
    }
  }

  @Provide
  Arbitrary<String> damaged() {
    String whole =
        "dbr:A :: (p | ^<q>) [r = min(1.5)] (*3) [suffix('x')] > * (2..4) > s (+).nodes().limit(7)";
    Arbitrary<String> inserts =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(3),
            Arbitraries.strings().withChars("()[]<>|^*=.:'\"\\ \n09ae-").ofMaxLength(4));
    return Arbitraries.integers()
        .between(0, whole.length())
        .tuple2()
        .flatMap(
            cut ->
                inserts.map(
                    insert ->
                        whole.substring(0, cut.get1())
                            + insert
                            + whole.substring(
                                Math.min(whole.length(), cut.get1() + cut.get2() % 5))));
  }
}
