package io.girank.driver.export;

import io.girank.engine.algorithm.Output;
import io.girank.output.ResultRows;
import io.girank.output.Tsv;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The table of a result whose lines are paths or single values. A first pass finds its width. */
public final class PathTable {
  /** No more digits than a spreadsheet keeps; a larger count stays text, and so exact. */
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,14}");

  private static final Pattern REAL = Pattern.compile("-?(0|[1-9]\\d{0,14})\\.\\d+");

  private final ResultRows lines;
  private int width = 1;
  private long count;
  private String last = "";

  private PathTable(ResultRows lines) {
    this.lines = lines;
  }

  public static Table of(ResultRows lines) throws IOException {
    PathTable paths = new PathTable(lines);
    lines.forEach(paths::measure);
    return paths.table();
  }

  /** The number of a line's query is no part of the width. */
  private void measure(ResultRows.Row line) {
    width = Math.max(width, line.fields().size() - (lines.areNumbered() ? 1 : 0));
    count++;
    last = line.toString();
  }

  private Table table() {
    if (count == 1 && WHOLE.matcher(last).matches()) {
      return aggregate(Output.Type.WHOLE, Long.valueOf(last));
    }
    if (count == 1 && REAL.matcher(last).matches()) {
      return aggregate(Output.Type.REAL, Double.valueOf(last));
    }
    List<Output.Column> columns = new ArrayList<>();
    if (lines.areNumbered()) {
      columns.add(new Output.Column("query", Output.Type.WHOLE));
    }
    IntStream.range(0, width)
        .forEach(i -> columns.add(new Output.Column(name(i), Output.Type.TEXT)));
    return new Table(columns, false, this::forEach);
  }

  private static Table aggregate(Output.Type type, Number value) {
    return new Table(
        List.of(new Output.Column("value", type)),
        false,
        sink -> {
          sink.row(List.of(value));
          return 1;
        });
  }

  private String name(int column) {
    if (width == 1) {
      return "value";
    }
    return (column % 2 == 0 ? "node_" : "predicate_") + (column + 1) / 2;
  }

  private long forEach(Table.RowSink sink) throws IOException {
    lines.forEach(line -> sink.row(cells(line.fields())));
    return count;
  }

  private List<Object> cells(List<String> fields) {
    return IntStream.range(0, fields.size())
        .mapToObj(
            i -> lines.areNumbered() && i == 0 ? Long.valueOf(fields.get(i)) : cell(fields.get(i)))
        .toList();
  }

  /** A literal keeps its N-Triples form, escapes included. */
  private static Object cell(String field) {
    return field.startsWith("\"") ? field : Tsv.unescape(field);
  }
}
