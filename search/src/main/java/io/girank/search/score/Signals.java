package io.girank.search.score;

import io.girank.engine.BadInputException;
import io.girank.engine.option.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A number for each of the signals: their weights in a search, or their parts in a score. */
public record Signals(
    double text, double rank, double shares, double closeness, double neighbours) {
  public static final List<String> NAMES =
      List.of("text", "rank", "shares", "closeness", "neighbours");
  public static final Signals DEFAULT_WEIGHTS = new Signals(1, 1, 1, 1, 1);

  private static final double MAX_WEIGHT = 1e6;

  /** The default weights, changed by settings of the form {@code SIGNAL=X}. */
  public static Signals weights(List<String> settings) {
    List<Double> weights = new ArrayList<>(DEFAULT_WEIGHTS.values());
    Set<Integer> given = new HashSet<>();
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      int signal = NAMES.indexOf(sides[0].strip().toLowerCase(Locale.ROOT));
      Optional<Double> weight =
          Values.number(sides[sides.length - 1]).filter(x -> x >= 0 && x <= MAX_WEIGHT);
      if (signal < 0 || weight.isEmpty()) {
        throw new BadInputException(
            "A weight is SIGNAL=X, with one of %s and a number from 0 to 1000000, not '%s'."
                .formatted(String.join(", ", NAMES), setting));
      }
      if (!given.add(signal)) {
        throw new BadInputException(
            "The weight of " + NAMES.get(signal) + " is given twice; give it once.");
      }
      weights.set(signal, weight.get());
    }
    return new Signals(
        weights.get(0), weights.get(1), weights.get(2), weights.get(3), weights.get(4));
  }

  /** The numbers in the order of {@link #NAMES}. */
  public List<Double> values() {
    return List.of(text, rank, shares, closeness, neighbours);
  }

  Signals withCloseness(double part) {
    return new Signals(text, rank, shares, part, neighbours);
  }

  public double sum() {
    return text + rank + shares + closeness + neighbours;
  }
}
