package io.girank.input.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.input.Quoting;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a binary table as CSV, or as bare lines. */
final class TableText extends BlockStream {
  private static final int BATCH_CHARS = 1 << 15;

  /** Gives the next row, or null after the last. */
  interface RowSource {
    @Nullable List<String> next() throws IOException;
  }

  private final RowSource rows;
  private final boolean lines;
  private final StringBuilder batch = new StringBuilder();
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private boolean ended;

  TableText(RowSource rows, TableView view) {
    this.rows = rows;
    this.lines = view.lines();
  }

  /** A whole number has no point, since it may be a node's name. */
  static String number(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return Math.abs(bare.scale()) > 30 ? bare.toString() : bare.toPlainString();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!ready.hasRemaining()) {
      fill();
    }
    if (!ready.hasRemaining()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, offset, count);
    return count;
  }

  private void fill() throws IOException {
    batch.setLength(0);
    while (!ended && batch.length() < BATCH_CHARS) {
      List<String> row = rows.next();
      if (row == null) {
        ended = true;
      } else if (lines) {
        batch.append(String.join("\t", row).replaceAll("[\r\n]+", " ")).append('\n');
      } else {
        append(row);
      }
    }
    ready = ByteBuffer.wrap(batch.toString().getBytes(UTF_8));
  }

  /** With every cell in quotes, none can pass for a comment or for another format. */
  private void append(List<String> row) {
    for (int column = 0; column < row.size(); column++) {
      batch.append(column == 0 ? "" : ",").append(Quoting.doubleQuoted(row.get(column)));
    }
    batch.append('\n');
  }
}
