package io.girank.input.parse.table;

import io.girank.engine.name.Span;
import io.girank.input.Format;
import io.girank.input.recognise.Numbering;
import java.io.IOException;

/** Reads the formats whose nodes are numbers in a declared range: pairs and Matrix Market. */
public final class NumberedParser extends LinkTableParser {
  private static final int MAX_DIGITS = 18;

  private final Numbering numbering;
  private final boolean matrix;
  private final long first;
  private final long last;

  private long entries;

  /** A matrix has a weight if the table names three columns. */
  public NumberedParser(Input in) {
    super(in);
    this.numbering = in.schema().numbering();
    this.matrix = in.schema().format() == Format.MATRIX_MARKET;
    this.first = numbering.first();
    this.last = first + numbering.nodes() - 1;
    report.count("declared_entries", in.table().preambleLines() > 0 ? numbering.entries() : 0);
  }

  @Override
  public boolean advance() throws IOException {
    if (declareNodes()) {
      return true;
    }
    for (int seen = 0; seen < BATCH; seen += rows.size()) {
      if (!rows.next()) {
        return false;
      }
      entries++;
      readRow();
    }
    return true;
  }

  /** Whether the rows read so far are as many as the file declares. */
  public boolean complete() {
    return !matrix || entries == numbering.entries();
  }

  private void readRow() {
    int size = rows.size();
    while (size > 0 && rows.field(size - 1, source).length() == 0) {
      size--;
    }
    int numbers = matrix ? 2 : size + size % 2;
    for (int column = 0; column < numbers; column++) {
      if (!number(column, source)) {
        rows.reject("expected pairs of whole numbers from " + first + " to " + last);
        return;
      }
    }
    double weight = Weights.read(rows, weightColumn);
    for (int column = 0; column < numbers; column += 2) {
      number(column, source);
      number(column + 1, target);
      link(source, null, target, weight, meaning.bothWays());
    }
  }

  /** Points a span at a number without its leading zeros, and tells if it is in range. */
  private boolean number(int column, Span into) {
    byte[] bytes = rows.field(column, into).bytes();
    int from = into.start();
    while (from < into.end() - 1 && bytes[from] == '0') {
      from++;
    }
    into.set(bytes, from, into.end());
    long value = 0;
    for (int at = from; at < into.end(); at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
      value = value * 10 + (bytes[at] - '0');
    }
    return into.length() > 0 && into.length() <= MAX_DIGITS && value >= first && value <= last;
  }
}
