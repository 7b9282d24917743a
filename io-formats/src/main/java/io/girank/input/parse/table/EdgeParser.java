package io.girank.input.parse.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.name.Span;
import io.girank.input.decode.Limits;
import io.girank.input.decode.table.DirectionWords;
import io.girank.input.decode.table.NumberCells;
import io.girank.input.recognise.RowMeaning;
import io.girank.input.recognise.RowMeaning.Trait;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a link, or a list of links from one source, per row. The table's columns are source, target
 * and, if it counts, weight.
 */
public final class EdgeParser extends LinkTableParser {
  private static final Pattern INTERACTION = Pattern.compile(" \\([^()]*\\) ");

  private final int sourceColumn;
  private final int targetColumn;
  private final int width;
  private final boolean headed;

  /** Whether a row is two names and perhaps a number, as nearly all large files have it. */
  private final boolean plain;

  private final Span relation = new Span();
  private int wide;

  public EdgeParser(Input in) {
    super(in);
    if (meaning.has(Trait.SPACES_FOR_TABS)) {
      rows.allowSpacesForTabs();
    }
    this.sourceColumn = in.table().columns().get(0);
    this.targetColumn = in.table().columns().get(1);
    this.width = in.table().width();
    this.headed = !in.table().header().isEmpty();
    this.plain =
        meaning.directionColumn() < 0
            && meaning.relationColumn() < 0
            && meaning.sourcePrefix().isEmpty()
            && !meaning.list().isList()
            && !meaning.has(Trait.SOURCE_HAS_SUFFIX)
            && !meaning.has(Trait.WHOLE_FRACTIONS)
            && !meaning.has(Trait.ENDS_IN_ONE_CELL)
            && !meaning.has(Trait.WEIGHT_IN_BRACES);
  }

  @Override
  public boolean advance() throws IOException {
    if (declareNodes()) {
      return true;
    }
    int seen = 0;
    for (; seen < BATCH && rows.next(); seen++) {
      readRow();
    }
    if (wide > 0) {
      report.count("lines_with_extra_columns", wide);
      report.notice(
          "has lines with more columns than most, whose rest is not used; put quotes around names"
              + " that hold the separator, or use --format adjacency for lists of targets");
      wide = 0;
    }
    return seen == BATCH;
  }

  private void readRow() {
    if (rows.name(sourceColumn, source).length() == 0
        || (plain
            ? rows.name(targetColumn, target).length() == 0
            : rows.field(targetColumn, target).length() == 0
                && !meaning.has(Trait.WHOLE_FRACTIONS)
                && !meaning.list().isList()
                && !meaning.has(Trait.SOURCE_HAS_SUFFIX))) {
      rows.reject("expected a source and a target");
    } else if (rows.tooWide() && !passesOverRest()) {
      rows.rejectAsTooWide();
    } else if (plain) {
      link(source, null, target, Weights.read(rows, weightColumn), meaning.bothWays());
    } else {
      readElaborateRow();
    }
  }

  /**
   * Further words mean that a name was cut at a separator; a further number or dictionary does not.
   */
  private boolean passesOverRest() {
    boolean attributes = rows.text(width).startsWith("{") || rows.text(width - 1).startsWith("{");
    boolean passes =
        meaning.has(Trait.ANY_WIDTH)
            || (!headed && (attributes || !Double.isNaN(rows.value(width))));
    wide += passes && !attributes ? 1 : 0;
    return passes;
  }

  private void readElaborateRow() {
    boolean bothWays = meaning.bothWays();
    if (meaning.directionColumn() >= 0) {
      Optional<Boolean> directed = DirectionWords.isDirected(rows.text(meaning.directionColumn()));
      if (directed.isEmpty()) {
        rows.reject("the direction is neither directed nor undirected");
        return;
      }
      bothWays = !directed.get();
    }
    if (meaning.has(Trait.ENDS_IN_ONE_CELL) && !cutEnds()) {
      rows.reject("expected a name such as 'a (binds) b'");
      return;
    }
    if (meaning.has(Trait.WHOLE_FRACTIONS)) {
      point(source, NumberCells.whole(source.toString()));
      String cell = target.toString();
      point(target, cell.equalsIgnoreCase("nan") ? "" : NumberCells.whole(cell));
      if (source.toString().equalsIgnoreCase("nan")) {
        rows.reject("expected a source and a target");
        return;
      }
    }
    String name =
        meaning.has(Trait.SOURCE_HAS_SUFFIX)
            ? RowMeaning.withoutSuffix(source.toString())
            : source.toString();
    Span from = Span.of(meaning.sourcePrefix() + name);
    List<String> targets =
        meaning.list().isList()
            ? meaning.list().items(target.toString())
            : target.length() == 0 ? List.of() : List.of(target.toString());
    if (targets.isEmpty()) {
      node(from);
      return;
    }
    double weight =
        meaning.has(Trait.WEIGHT_IN_BRACES)
            ? Weights.inBraces(rows)
            : Weights.read(rows, weightColumn);
    for (String to : targets) {
      Span predicate =
          meaning.relationColumn() < 0 ? null : rows.name(meaning.relationColumn(), relation);
      Span end = Limits.checkName(Span.of(meaning.targetPrefix() + to), report, rows.number());
      link(from, predicate, end, weight, bothWays);
    }
  }

  /** Cuts the cell with both ends at its interaction, or else at its only word in brackets. */
  private boolean cutEnds() {
    String cell = source.toString();
    String interaction =
        " (" + (meaning.relationColumn() < 0 ? "" : rows.text(meaning.relationColumn())) + ") ";
    String[] ends =
        cell.contains(interaction)
            ? cell.split(Pattern.quote(interaction), -1)
            : INTERACTION.split(cell, -1);
    point(source, ends[0]);
    point(target, ends[ends.length - 1]);
    return ends.length == 2;
  }

  private static void point(Span span, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    span.set(bytes, 0, bytes.length);
  }
}
