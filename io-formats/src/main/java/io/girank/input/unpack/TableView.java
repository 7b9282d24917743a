package io.girank.input.unpack;

/**
 * How a Parquet file or a workbook is turned into text.
 *
 * @param sheet the sheet of a workbook; else empty
 * @param spread the column of lists whose every element gets a row, from 0; or -1
 * @param lines whether rows become bare lines with tabs, instead of CSV
 * @param query the name of the query, if the file is {@link SqlRows}; else empty
 */
public record TableView(String sheet, int spread, boolean lines, String query) {
  static final TableView DEFAULT = ofQuery("");

  static TableView ofQuery(String name) {
    return new TableView("", -1, false, name);
  }

  public TableView ofSheet(String name) {
    return new TableView(name, spread, lines, query);
  }

  public TableView spreading(int column) {
    return new TableView(sheet, column, lines, query);
  }

  public TableView asLines() {
    return new TableView(sheet, spread, true, query);
  }
}
