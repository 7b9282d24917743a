package io.girank.input.recognise;

import io.girank.input.Separator;
import io.girank.input.decode.table.NumberCells;
import io.girank.input.recognise.RowMeaning.Trait;
import java.util.EnumSet;
import java.util.List;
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
      boolean repairs = hints.format().isEmpty();
      if (repairs) {
        traits.add(Trait.WHOLE_FRACTIONS);
      }
      String sentence =
          repairs
              ? "has nodes such as %s, which is read as %s; --format edges keeps names as they are written"
              : "has nodes such as %s, which is another node than %s; without --format they are one";
      report.assume(sentence.formatted(fraction.get(), NumberCells.whole(fraction.get())));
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
    int source = ends.source().index;
    int target = ends.target().index;
    Set<String> nodes =
        shape.data().rows().stream()
            .filter(row -> row.cells().size() > 1)
            .flatMap(row -> Stream.of(row.cell(source), row.cell(target)))
            .collect(Collectors.toSet());
    return nodes.stream().noneMatch(node -> node.contains(" "))
        && shape.data().rows().stream()
            .filter(row -> row.cells().size() <= 1)
            .map(row -> row.cell(0).split(" +", -1))
            .filter(words -> words.length == shape.table().width())
            .anyMatch(words -> nodes.contains(words[source]) || nodes.contains(words[target]));
  }
}
