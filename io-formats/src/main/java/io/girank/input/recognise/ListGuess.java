package io.girank.input.recognise;

import io.girank.input.decode.table.ListCell;
import io.girank.input.recognise.RowMeaning.ListForm;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Tells whether a column's cells are lists, and of what form. */
final class ListGuess {
  private static final List<String> SEPARATORS = List.of("|", ",", ";", " ");
  private static final double MANY = 0.3;

  private ListGuess() {}

  /** The form that the cells have if they are lists; none if no separator or bracket occurs. */
  static ListForm form(ColumnProfile column) {
    boolean bracketed = column.share(ListCell::isBracketed) >= 0.9;
    if (bracketed && column.share(cell -> cell.startsWith("<")) > 0) {
      return column.share(cell -> cell.contains(ListCell.ANGLES)) > 0
          ? new ListForm(ListCell.ANGLES, true)
          : ListForm.NONE;
    }
    ToDoubleFunction<String> share = separator -> column.share(cell -> cell.contains(separator));
    Predicate<String> doubtful =
        separator -> share.applyAsDouble(separator) < MANY / 3 || separator.equals(" ");
    String inBrackets = column.shareMatching("(?s).*(' '|\\d \\d).*") > 0 ? " " : ",";
    return (bracketed ? Stream.of(",", ";", "|") : SEPARATORS.stream())
        .filter(separator -> share.applyAsDouble(separator) > 0)
        .min(Comparator.comparing(doubtful::test))
        .map(separator -> new ListForm(separator, bracketed))
        .orElse(bracketed ? new ListForm(inBrackets, true) : ListForm.NONE);
  }

  static ColumnProfile items(ColumnProfile column, ListForm form) {
    return new ColumnProfile(
        column.index, column.cells.stream().flatMap(cell -> form.items(cell).stream()).toList());
  }

  /** Targets are lists where their items look like the sources, and the whole cells do not. */
  static ListForm ofTargets(
      ColumnProfile sources,
      ColumnProfile targets,
      boolean plural,
      boolean mayRefuse,
      GuessReport report) {
    ListForm form = form(targets);
    if (!form.isList() || (form.bracketed() && sources.share(ListCell::isBracketed) > 0.5)) {
      return ListForm.NONE;
    }
    ColumnProfile several =
        new ColumnProfile(
            targets.index,
            targets.cells.stream().filter(cell -> form.items(cell).size() > 1).toList());
    ColumnProfile items = items(several, form);
    boolean likeSources =
        items.share(sources.values::contains) >= 0.5
            || (sources.content == ColumnProfile.Content.WHOLE && items.content == sources.content);
    boolean sourcesAlike =
        sources.share(cell -> cell.contains(form.separator())) > 0 && !likeSources;
    if (!form.bracketed() && (several.overlap(sources) > 0 || sourcesAlike)) {
      return ListForm.NONE;
    }
    boolean many = several.cells.size() >= MANY * targets.cells.size();
    if (mayRefuse
        && many
        && (items.shareMatching("\\d*\\.\\d+(e-?\\d+)?|\\(.*|[^/]+[:=][\\d.]+") >= MANY / 2)
        && sources.isUnique()) {
      throw report.refusal(
          "has lists in column "
              + (targets.index + 1)
              + " that mix names and numbers; save it with a source, a target and any weight in each row");
    }
    if (form.bracketed()
        || (likeSources && (many || sources.isUnique()))
        || (plural && !form.separator().equals(" "))) {
      return form;
    }
    if (mayRefuse
        && many
        && sources.isUnique()
        && sources.cells.size() > 3
        && !form.separator().equals(" ")) {
      LinkEnds.Pair ends = new LinkEnds.Pair(sources, targets);
      throw report.refusal(
          "has '%s' in many of its targets; read them as lists with %s, or as names with %s"
              .formatted(form.separator(), ends.flag("source", "targets"), ends.flag()));
    }
    return ListForm.NONE;
  }

  /**
   * Tags may hold any mark. Unless the header is a plural, many cells must have it around items
   * that recur, and a singular rules out all but the bar.
   */
  static ListForm ofTags(ColumnProfile tags, boolean plural, boolean singular) {
    ListForm form = form(tags);
    if (!form.isList() || plural || form.bracketed()) {
      return form;
    }
    ColumnProfile distinctItems = items(new ColumnProfile(0, List.copyOf(tags.values)), form);
    return (singular ? form.separator().equals("|") : !form.separator().equals(" "))
            && tags.share(cell -> cell.contains(form.separator())) >= MANY
            && !distinctItems.isUnique()
        ? form
        : ListForm.NONE;
  }
}
