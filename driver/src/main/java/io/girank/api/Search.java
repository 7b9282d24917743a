package io.girank.api;

import io.girank.engine.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A search in an {@link Index}. */
public final class Search {
  final String words;
  final Map<String, String> weights = new LinkedHashMap<>();
  List<String> from = List.of();
  int top = 10;
  int offset;

  private Search(String words) {
    this.words = words;
  }

  /** A search for words, and for phrases in quotation marks. */
  public static Search of(String words) {
    return new Search(words);
  }

  /** Puts first what is near this node: a name, a whole title, or {@code user:NAME}. */
  public Search from(String node) {
    return fromAll(Stream.ofNullable(node).toList());
  }

  /** Puts first what is near these nodes, on average. They replace any that were given before. */
  public Search fromAll(List<String> nodes) {
    from = List.copyOf(nodes);
    return this;
  }

  /** How many hits to give; by default 10. */
  public Search top(int count) {
    top = notNegative("--top", count);
    return this;
  }

  /** How many of the best hits to pass over; by default none. */
  public Search offset(int count) {
    offset = notNegative("--offset", count);
    return this;
  }

  static int notNegative(String flag, int count) {
    if (count < 0) {
      throw new BadInputException(flag + " must be a whole number from 0 up, not " + count + ".");
    }
    return count;
  }

  /** Multiplies one of {@link Index#signals} in the score; 0 switches it off. */
  public Search weight(String signal, double factor) {
    weights.put(signal.strip().toLowerCase(Locale.ROOT), signal + "=" + factor);
    return this;
  }
}
