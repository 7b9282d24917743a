package io.girank.search.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The parameters in a URL's query string. */
final class Parameters {
  private static final int DEFAULT_RESULTS = 10;
  private static final int MOST_STARTS = 16;

  private final ListMultimap<String, String> values = ArrayListMultimap.create();

  /** Refuses a parameter that is not among the {@code known}. */
  Parameters(String rawQuery, List<String> known) {
    for (String pair : Splitter.on('&').omitEmptyStrings().split(rawQuery)) {
      String[] sides = pair.split("=", 2);
      String name = decode(sides[0]);
      if (!known.contains(name)) {
        throw new Refusal(
            "The parameter '%s' is unknown; this route takes %s."
                .formatted(name, known.isEmpty() ? "none" : String.join(", ", known)));
      }
      values.put(name, sides.length > 1 ? decode(sides[1]) : "");
    }
  }

  /** The server reads a byte as a character, and clients such as curl send UTF-8 unescaped. */
  private static String decode(String raw) {
    String text = new String(raw.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw new Refusal("'" + text + "' has a broken escape; write a percent sign as %25.");
    }
  }

  List<String> all(String name) {
    return values.get(name);
  }

  /** The only value; an empty one, as a form sends for a blank field, counts as none. */
  Optional<String> find(String name) {
    if (all(name).size() > 1) {
      throw new Refusal("The parameter " + name + " takes one value; give it once.");
    }
    return all(name).stream().findFirst().filter(value -> !value.isEmpty());
  }

  /** The names of the start nodes, without empty ones. */
  List<String> starts(int least) {
    List<String> names = all("from").stream().filter(name -> !name.isEmpty()).toList();
    if (names.size() < least || names.size() > MOST_STARTS) {
      throw new Refusal("Name " + least + " to " + MOST_STARTS + " nodes, each as from=NODE.");
    }
    return names;
  }

  String get(String name) {
    return find(name)
        .orElseThrow(() -> new Refusal("The parameter " + name + " is missing or empty."));
  }

  /** NaN if the value is no number. */
  OptionalDouble number(String name) {
    return find(name).stream()
        .mapToDouble(text -> Values.number(text).orElse(Double.NaN))
        .findAny();
  }

  int top(int most) {
    return whole("top", most).orElse(DEFAULT_RESULTS);
  }

  Optional<Integer> whole(String name, int most) {
    Optional<Long> number = find(name).map(text -> Values.whole(text).orElse(-1L));
    if (number.orElse(0L) < 0 || number.orElse(0L) > most) {
      throw wrong(name, "a whole number from 0 to " + most);
    }
    return number.map(Long::intValue);
  }

  <E extends Enum<E>> Optional<E> choice(String name, E[] choices) {
    List<String> words = Stream.of(choices).map(Option::spelling).toList();
    Optional<Integer> chosen = find(name).map(words::indexOf);
    if (chosen.orElse(0) < 0) {
      throw wrong(name, "one of " + String.join(", ", words));
    }
    return chosen.map(place -> choices[place]);
  }

  Refusal wrong(String name, String expected) {
    return new Refusal(name + " must be " + expected + ", not '" + get(name) + "'.");
  }
}
