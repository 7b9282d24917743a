package io.girank.driver.folder;

import com.fasterxml.jackson.core.io.NumberInput;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import io.girank.engine.name.Names;
import io.girank.input.decode.Excerpt;
import io.girank.output.RunFolder;
import io.girank.output.Tsv;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads a result's rows in the order that its algorithm describes. */
public final class SortedRows {
  /**
   * A row, with what it is sorted by. What the result has no column for is empty or 0.
   *
   * @param text the row as stored
   */
  public record Line(String kind, String name, double score, String text) {}

  private static final MathContext TIE = new MathContext(12);

  /** Scores equal to 12 digits go by name, so that rounding in the last bits changes no order. */
  private static final Comparator<Line> ORDER =
      ((Comparator<Line>) (a, b) -> compare(b.score(), a.score()))
          .thenComparing(Line::name, Names.ORDER);

  private final RunFolder run;
  private final Output.Order order;
  private final List<Output.Column> columns;

  public SortedRows(RunFolder run, Output output) {
    this.run = run;
    this.order = output.order();
    this.columns = output.columns(run.facts());
  }

  public List<Output.Column> columns() {
    return columns;
  }

  public Output.Order order() {
    return order;
  }

  /** The first {@code count} rows of each kind, the kinds by name. */
  public List<Line> top(int count) throws IOException {
    if (order == Output.Order.BY_LINE || order == Output.Order.AS_WRITTEN) {
      List<Line> first = new ArrayList<>();
      forEach(
          line -> {
            if (first.size() < count) {
              first.add(line);
            }
          });
      return first;
    }
    Map<String, TopK<Line>> kinds = new TreeMap<>();
    if (count > 0) {
      forEach(
          line ->
              kinds.computeIfAbsent(line.kind(), unused -> new TopK<>(count, ORDER)).offer(line));
    }
    return kinds.values().stream().flatMap(best -> best.sorted().stream()).toList();
  }

  /** Every row, without holding them: in order only if the part files are. */
  public void forEach(Consumer<Line> lines) throws IOException {
    if (order == Output.Order.BY_LINE) {
      run.forEachRowMerged(row -> lines.accept(new Line("", "", 0, row.toString())));
    } else {
      boolean kinds = columns.get(0).equals(Output.Column.KIND);
      run.forEachRow(row -> lines.accept(parse(row.toString(), kinds)));
    }
  }

  private Line parse(String row, boolean kinds) {
    try {
      int start = kinds ? row.indexOf('\t') + 1 : 0;
      int end = row.indexOf('\t', start);
      return new Line(
          kinds ? row.substring(0, start - 1) : "",
          Tsv.unescape(row.substring(start, end)),
          order == Output.Order.BY_SCORE
              ? NumberInput.parseDouble(row.substring(end + 1), true)
              : 0,
          row);
    } catch (IndexOutOfBoundsException | NumberFormatException e) {
      throw new BadInputException(
          RunFolder.shown(run.path())
              + " has a damaged row, '"
              + Excerpt.of(row)
              + "'; run the job again.",
          e);
    }
  }

  private static int compare(double a, double b) {
    if (a == b) {
      return 0;
    }
    // Decimal rounding is slow, and matters only between close neighbours.
    boolean apart = Math.abs(a - b) > 2e-11 * Math.max(Math.abs(a), Math.abs(b));
    return apart ? Double.compare(a, b) : new BigDecimal(a, TIE).compareTo(new BigDecimal(b, TIE));
  }
}
