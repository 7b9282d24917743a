package io.girank.api;

import io.girank.engine.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A search in an {@link Index}. */
public final class Search {
  final String words;
  final List<String> weights = new ArrayList<>();
  @Nullable String from;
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
    from = node;
    return this;
  }

  /** How many hits to give; by default 10. */
  public Search top(int count) {
    if (count < 0) {
      throw new BadInputException("--top must be a whole number from 0 up, not " + count + ".");
    }
    top = count;
    return this;
  }

  /** How many of the best hits to pass over; by default none. */
  public Search offset(int count) {
    if (count < 0) {
      throw new BadInputException("--offset must be a whole number from 0 up, not " + count + ".");
    }
    offset = count;
    return this;
  }

  /** Multiplies one of {@link Index#signals} in the score; 0 switches it off. */
  public Search weight(String signal, double factor) {
    weights.add(signal + "=" + factor);
    return this;
  }
}
