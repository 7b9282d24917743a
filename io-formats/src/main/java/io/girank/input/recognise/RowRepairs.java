package io.girank.input.recognise;

import io.girank.input.Separator;
import io.girank.input.decode.table.NumberCells;
import io.girank.input.recognise.RowMeaning.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the slips of programs and people that the first rows of a link table bear out. */
final class RowRepairs {
  private RowRepairs() {}

  static Set<Trait> of(
      TableGuess.Shape shape, LinkEnds.Pair ends, Hints hints, GuessReport report) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    List<String> names =
        Stream.of(ends.source(), ends.target())
            .flatMap(end -> end.cells.stream())
            .filter(cell -> !cell.matches("(?i)|nan"))
            .toList();
    Optional<String> fraction =
        names.stream().filter(name -> !ColumnProfile.isWhole(name)).findFirst();
    if (fraction.isPresent()
        && names.stream().map(NumberCells::whole).allMatch(ColumnProfile::isWhole)
        && !hints.sqlRows()) {
      String example = "has nodes such as " + fraction.get();
      if (hints.format().isEmpty()) {
        traits.add(Trait.WHOLE_FRACTIONS);
        report.assume(
            example
                + ", which is read as "
                + NumberCells.whole(fraction.get())
                + "; --format edges keeps names as they are written");
      } else {
        report.assume(
            example
                + ", which is another node than "
                + NumberCells.whole(fraction.get())
                + "; without --format they are one");
      }
    }
    if (shape.table().separator() == Separator.TAB
        && hints.separator().isEmpty()
        && hasSpacesForTabs(shape, ends)) {
      traits.add(Trait.SPACES_FOR_TABS);
      report.assume(
          "has rows with spaces in place of tabs, which are read as links too; --separator tab skips them");
    }
    return traits;
  }

  /**
   * No name between tabs holds a space, and a row without a tab has a word for each column, with a
   * known node at an end.
   */
  private static boolean hasSpacesForTabs(TableGuess.Shape shape, LinkEnds.Pair ends) {
    Map<Boolean, List<Sample.Row>> byTabs =
        shape.data().rows().stream()
            .collect(Collectors.partitioningBy(row -> row.cells().size() > 1));
    Set<String> nodes =
        byTabs.getOrDefault(true, List.of()).stream()
            .flatMap(row -> Stream.of(row.cell(ends.source().index), row.cell(ends.target().index)))
            .collect(Collectors.toSet());
    return nodes.stream().noneMatch(node -> node.contains(" "))
        && byTabs.getOrDefault(false, List.of()).stream()
            .map(row -> row.cell(0).split(" +", -1))
            .anyMatch(
                words ->
                    words.length == shape.table().width()
                        && (nodes.contains(words[ends.source().index])
                            || nodes.contains(words[ends.target().index])));
  }
}
