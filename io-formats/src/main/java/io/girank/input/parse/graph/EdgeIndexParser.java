package io.girank.input.parse.graph;

import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.NumberCells;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.Parser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads a link from each column: a row of sources, a row of targets, and perhaps a row of weights.
 */
public final class EdgeIndexParser implements Parser {
  private final Rows rows;
  private final DecimalMark mark;
  private final ReadReport report;
  private final LinkOutput output;
  private final List<List<String>> table = new ArrayList<>();
  private int column;

  public EdgeIndexParser(Lines lines, TableDialect dialect, ReadReport report, LinkOutput output) {
    this.rows = new Rows(lines, dialect, report);
    this.mark = dialect.decimalMark();
    this.report = report;
    this.output = output;
  }

  @Override
  public boolean advance() throws IOException {
    if (table.isEmpty()) {
      readRows();
    }
    for (int end = Math.min(column + BATCH, table.get(0).size()); column < end; column++) {
      double weight = table.size() > 2 ? mark.parse(table.get(2).get(column)) : Double.NaN;
      output.sawWeight(weight);
      output.edge(node(0), node(1), true, weight, rows.number());
    }
    if (column < table.get(0).size()) {
      return true;
    }
    output.finish();
    return false;
  }

  private Span node(int row) {
    return Span.of(NumberCells.whole(table.get(row).get(column)));
  }

  private void readRows() throws IOException {
    while (table.size() <= 3 && rows.next()) {
      int size = rows.size();
      while (rows.text(size - 1).isEmpty()) {
        size--;
      }
      table.add(IntStream.range(0, size).mapToObj(rows::text).toList());
    }
    if (table.size() < 2
        || table.size() > 3
        || table.stream().anyMatch(row -> row.size() != table.get(0).size() || row.contains(""))) {
      throw report.fatal(
          Math.max(1, rows.number()),
          "expected a row of sources, a row of as many targets, and perhaps one of weights; mend the file, or check --format");
    }
  }
}
