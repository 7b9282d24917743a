package io.girank.pagerank;

import io.girank.engine.BadInputException;
import io.girank.engine.census.Census;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import java.util.List;
import java.util.Optional;

/**
 * A node and its weight, written {@code NAME} or {@code NAME=WEIGHT}. Names may hold {@code =}, so
 * the text is read as a whole name where a node has it.
 */
public record Preference(String name, double weight) {
  /** The ways to read {@code text}, the whole name first. */
  public static List<Preference> readings(String text, Option<?> givenBy) {
    int cut = text.lastIndexOf('=');
    Optional<Double> weight = cut <= 0 ? Optional.empty() : Values.number(text.substring(cut + 1));
    if (weight.isPresent()
        ? weight.get() < 0
        : text.matches("(?is).+=[+-]?(nan|inf|infinity|[\\d.]+e\\+?\\d{3,})")) {
      throw new BadInputException(
          givenBy.flag()
              + " '"
              + text
              + "' has a negative or non-finite weight; give a number from 0 up.");
    }
    Preference whole = new Preference(text, 1);
    return weight
        .map(w -> List.of(whole, new Preference(text.substring(0, cut), w)))
        .orElse(List.of(whole));
  }

  /** The names in all the readings of several texts. */
  public static List<String> names(List<List<Preference>> readings) {
    return readings.stream().flatMap(List::stream).map(Preference::name).toList();
  }

  /** The first reading that some node fits, else the last. */
  public static Preference choose(List<Preference> readings, Census census) {
    return readings.stream()
        .filter(reading -> !census.candidates(reading.name()).isEmpty())
        .findFirst()
        .orElse(readings.get(readings.size() - 1));
  }

  /** The sum of the weights, which must be positive. */
  public static double total(List<Preference> preferences, Option<?> givenBy) {
    double total = preferences.stream().mapToDouble(Preference::weight).sum();
    if (!(total > 0 && total < 1e200)) {
      throw new BadInputException(
          "The "
              + givenBy.flag()
              + " weights sum to "
              + total
              + "; make at least one positive, and none huge.");
    }
    return total;
  }
}
