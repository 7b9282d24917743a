package io.girank.input.recognise;

import io.girank.input.Separator;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Picks the separator under which a file's first lines look most like a table. */
final class SeparatorGuess {
  private static final double NEARLY_ALL = 0.9;

  private SeparatorGuess() {}

  /** The samples come in the order of {@link Separator}, which breaks ties. */
  static Sample best(List<Sample> samples, int least) {
    List<Sample> plausible =
        samples.stream()
            .filter(sample -> samples.size() == 1 || plausible(sample, samples))
            .toList();
    // Names hold spaces far more often than any other separator, so spaces come last here.
    List<Sample> covering =
        plausible.stream()
            .filter(sample -> sample.separator().compareTo(Separator.SPACES) < 0)
            .filter(sample -> sample.share(row -> row.cells().size() >= 2) >= NEARLY_ALL)
            .toList();
    if (!covering.isEmpty() && covering.get(0).separator() == Separator.TAB) {
      return covering.get(0);
    }
    return Collections.max(
        covering.isEmpty() ? plausible : covering,
        Comparator.comparingDouble(sample -> regularity(sample, least)));
  }

  /** The share of rows of the commonest width. Rows that keep another separator count less. */
  private static double regularity(Sample sample, int least) {
    int width = sample.width(least);
    double share = sample.share(row -> row.cells().size() == width);
    boolean leftovers =
        sample.separator() == Separator.SPACES
            && sample.share(row -> row.filled() == 1 && row.cell(0).matches(".+[,;].+")) > 0.3;
    return leftovers ? share / 2 : share;
  }

  private static boolean plausible(Sample sample, List<Sample> samples) {
    return switch (sample.separator()) {
      // C++ names and IPv6 addresses hold two colons, with another separator between them.
      case COLONS -> sample.share(SeparatorGuess::cutsTwoNames) < 1 || sample.numeric(0);
      // KONECT and SNAP files can mix tabs and spaces between numbers.
      case TAB -> !(sample.any(0, cell -> cell.contains(" ")) && allNumbers(samples));
      // The comma of "a b 1,5" is decimal.
      case COMMA -> sample.share(SeparatorGuess::cutsDecimal) < 0.5;
      default -> true;
    };
  }

  private static boolean cutsTwoNames(Sample.Row row) {
    return row.cells().size() == 3 && row.cell(1).matches("[^\\s,;]++[\\s,;]\\S++");
  }

  private static boolean cutsDecimal(Sample.Row row) {
    return row.cells().size() == 2
        && row.cell(0).matches("\\S++\\s++\\S++\\s++\\d++")
        && row.cell(1).matches("\\d+");
  }

  private static boolean allNumbers(List<Sample> samples) {
    return samples.stream()
        .filter(sample -> sample.separator() == Separator.SPACES)
        .anyMatch(sample -> sample.share(r -> r.cells().stream().allMatch(Sample::isNumber)) >= 1);
  }
}
