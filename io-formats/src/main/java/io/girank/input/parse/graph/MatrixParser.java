package io.girank.input.parse.graph;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Span;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.NumberCells;
import io.girank.input.decode.table.Rows;
import io.girank.input.parse.Parser;
import io.girank.input.recognise.FileSchema;
import io.girank.input.recognise.RowMeaning;
import io.girank.input.recognise.RowMeaning.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads an adjacency matrix. Its one column is that in which the rows start. Nodes with no names
 * are numbered from 0.
 */
public final class MatrixParser implements Parser {
  private final Rows rows;
  private final ReadReport report;
  private final LinkOutput output;
  private final DecimalMark mark;
  private final RowMeaning meaning;
  private final int nameColumn;
  private final int firstEntry;
  private final Set<String> rowNames = new LinkedHashSet<>();
  private final List<String> columnNames = new ArrayList<>();
  private final Span cell = new Span();

  /** Entries whose column gets its name from a row that may be yet to come. */
  private final List<Entry> held = new ArrayList<>();

  private record Entry(String row, int column, double value) {}

  public MatrixParser(Lines lines, FileSchema schema, ReadReport report, LinkOutput output) {
    this.rows = new Rows(lines, schema.table(), report);
    this.report = report;
    this.output = output;
    this.mark = schema.table().decimalMark();
    this.meaning = schema.meaning();
    this.nameColumn = schema.table().columns().get(0);
    this.firstEntry = nameColumn + (meaning.has(Trait.ROW_NAMES) ? 1 : 0);
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen += rows.size()) {
      if (!rows.next()) {
        finish();
        return false;
      }
      boolean first = columnNames.isEmpty();
      if (first) {
        nameColumns();
      }
      if (!first || !meaning.has(Trait.COLUMN_NAMES)) {
        readRow();
      }
    }
    return true;
  }

  private void nameColumns() {
    int from = meaning.has(Trait.NO_CORNER) ? nameColumn : firstEntry;
    int to = rows.size();
    while (to > from + 1 && rows.text(to - 1).isEmpty()) {
      to--;
    }
    for (int column = from; column < to; column++) {
      columnNames.add(
          meaning.has(Trait.COLUMN_NAMES)
              ? NumberCells.whole(rows.text(column))
              : Integer.toString(column - from));
    }
    if (columnNames.isEmpty()
        || columnNames.contains("")
        || new HashSet<>(columnNames).size() < columnNames.size()) {
      throw rows.fatal(
          "the matrix's columns need a name each, and no two the same; mend the header");
    }
    if (!meaning.has(Trait.COLUMNS_AS_ROWS)) {
      columnNames.forEach(name -> output.node(Span.of(name), rows.number()));
    }
  }

  private void readRow() {
    boolean named = meaning.has(Trait.ROW_NAMES);
    if ((!named || meaning.has(Trait.COLUMNS_AS_ROWS)) && rowNames.size() == columnNames.size()) {
      throw notSquare();
    }
    String name =
        named ? NumberCells.whole(rows.text(nameColumn)) : columnNames.get(rowNames.size());
    if (name.isEmpty() || !rowNames.add(name)) {
      throw rows.fatal("the matrix's rows need a name each, and no two the same; mend the line");
    }
    if (rows.size() < firstEntry + columnNames.size()) {
      throw rows.fatal(
          "the row has fewer than the matrix's "
              + columnNames.size()
              + " entries; check that the file is whole");
    }
    output.node(Span.of(name), rows.number());
    for (int column = firstEntry; column < rows.size(); column++) {
      double value = rows.field(column, cell).length() == 0 ? 0 : mark.parse(cell);
      value = Double.isNaN(value) ? NumberCells.entry(cell.toString(), mark) : value;
      if (column - firstEntry >= columnNames.size() && cell.length() > 0) {
        throw rows.fatal(
            "the row has more than the matrix's " + columnNames.size() + " entries; mend it");
      }
      if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
        throw rows.fatal(
            "the entry '"
                + Excerpt.of(cell.toString())
                + "' is not a finite number from 0 up; mend it, with 0 for no link");
      }
      if (value > 0) {
        entry(name, column - firstEntry, value);
      }
    }
  }

  private void entry(String row, int column, double value) {
    if (meaning.has(Trait.COLUMNS_AS_ROWS)) {
      held.add(new Entry(row, column, value));
    } else {
      link(row, columnNames.get(column), value);
    }
  }

  private void link(String row, String column, double value) {
    boolean back = meaning.has(Trait.COLUMN_LINKS_TO_ROW);
    output.sawWeight(value);
    output.edge(
        Span.of(back ? column : row), Span.of(back ? row : column), true, value, rows.number());
  }

  private void finish() {
    if (!meaning.has(Trait.ROW_NAMES) || meaning.has(Trait.COLUMNS_AS_ROWS)) {
      if (rowNames.size() != columnNames.size()) {
        throw notSquare();
      }
    } else if (!rowNames.containsAll(columnNames) || rowNames.size() > columnNames.size()) {
      report.notice(
          "has names that only a row or only a column has; check that it is whole, and spells them alike");
    }
    List<String> inOrder = List.copyOf(rowNames);
    held.forEach(entry -> link(entry.row(), inOrder.get(entry.column()), entry.value()));
    output.finish();
  }

  private BadInputException notSquare() {
    return rows.fatal(
        "the matrix has "
            + columnNames.size()
            + " columns, and not as many rows; check that it is whole, or name its rows and columns");
  }
}
