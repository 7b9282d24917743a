package io.girank.input.decode.table;

import io.girank.input.Quoting;
import io.girank.input.Separator;
import java.util.List;

/**
 * How to read the rows of one file.
 *
 * @param percentComments whether {@code %} starts a comment line, as {@code #} always does
 * @param preambleLines how many lines at the start of the file come before the data
 * @param header the header's cells, if there is one
 * @param width the number of columns
 * @param columns the columns to use, from 0, in the order that the parser documents
 */
public record TableDialect(
    Separator separator,
    Quoting quoting,
    boolean percentComments,
    DecimalMark decimalMark,
    long preambleLines,
    List<String> header,
    int width,
    List<Integer> columns) {

  /** A table with no header and no known columns. */
  public static TableDialect plain(Separator separator, Quoting quoting) {
    return new TableDialect(
        separator, quoting, false, DecimalMark.POINT, 0, List.of(), 0, List.of());
  }

  public TableDialect withColumns(List<Integer> used) {
    return new TableDialect(
        separator, quoting, percentComments, decimalMark, preambleLines, header, width, used);
  }

  /** This table for a piece whose preamble has a different length; 0 for a later piece. */
  public TableDialect withPreamble(long lines) {
    return new TableDialect(
        separator, quoting, percentComments, decimalMark, lines, header, width, columns);
  }
}
