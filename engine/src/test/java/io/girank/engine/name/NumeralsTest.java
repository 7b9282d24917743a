package io.girank.engine.name;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class NumeralsTest {
  private static long key(String name) {
    return NameTable.key(Span.of(name));
  }

  private static List<Integer> found(Numerals numerals, String... names) {
    NameQueue queue = new NameQueue();
    Stream.of(names).map(Span::of).forEach(queue::add);
    numerals.lookUp(queue);
    return IntStream.range(0, names.length).mapToObj(numerals::found).toList();
  }

  @Property(seed = "1", tries = 2000)
  void onlyOneSpellingHasAValue(
      @ForAll @NumericChars @Chars({'/', ':', '-', '\0', 'é'}) @StringLength(max = 9) String name) {
    assertThat(Numerals.valueOf(key(name)))
        .isEqualTo(name.matches("0|[1-9][0-9]{0,6}") ? Integer.parseInt(name) : Integer.MAX_VALUE);
  }

  @Test
  void aNumeralIsKeptOnceEnoughNamesHaveComeForItsSize() {
    Numerals numerals = new Numerals();
    numerals.offer(key("9999999"), 1);
    numerals.offer(key("7"), 2);
    numerals.offer(key("07"), 3);
    numerals.offer(key("0"), 4);
    assertThat(found(numerals, "9999999", "7", "07", "0", "6")).containsExactly(-1, 2, -1, 4, -1);
    numerals.offer(key("9999999"), 2_000_000);
    numerals.offer(key("seven"), Integer.MAX_VALUE - 1);
    assertThat(found(numerals, "9999999", "7", "seven")).containsExactly(2_000_000, 2, -1);
  }
}
