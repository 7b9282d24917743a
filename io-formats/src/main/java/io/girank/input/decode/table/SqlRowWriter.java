package io.girank.input.decode.table;

import io.girank.engine.BadInputException;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Limits;
import io.girank.input.decode.Utf8;
import io.girank.input.unpack.SqlRows;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes {@link SqlRows}, a cell at a time. */
public final class SqlRowWriter implements Closeable {
  private static final int BATCH_BYTES = 1 << 16;
  private static final byte BYTE_ORDER_MARK = (byte) 0xEF;

  private final OutputStream out;
  private final String name;
  private final ByteBuilder batch = new ByteBuilder();
  private int rowStart;
  private boolean inRow;
  private long rows = -1;

  /** Takes over {@code out}. The first row that it is given must be the names of the columns. */
  public SqlRowWriter(OutputStream out, String name) {
    this.out = out;
    this.name = name;
    byte[] first = SqlRows.firstLine(name);
    batch.add(first, 0, first.length);
  }

  /** Adds a cell: its UTF-8, or null for NULL. */
  public void cell(byte @Nullable [] value) {
    if (inRow) {
      batch.add('\t');
    }
    inRow = true;
    if (value == null) {
      batch.add(SqlRows.ESCAPE).add(SqlRows.NULL);
    } else if (!isText(value)) {
      batch.add(SqlRows.ESCAPE).add(SqlRows.BINARY);
    } else if (standsAsItIs(value)) {
      batch.add(value, 0, value.length);
    } else {
      escape(value);
    }
  }

  private static boolean isText(byte[] value) {
    for (int at = 0; at < value.length; ) {
      int length =
          value[at] < 0 ? Utf8.sequenceLength(value, at, value.length) : Math.min(value[at], 1);
      if (length <= 0) {
        return false;
      }
      at += length;
    }
    return true;
  }

  /** No line may look blank, or like a comment. */
  private static boolean standsAsItIs(byte[] value) {
    for (byte b : value) {
      if (isControl(b)) {
        return false;
      }
    }
    return value.length > 0 && value[0] != BYTE_ORDER_MARK && "\\#% ".indexOf(value[0]) < 0;
  }

  private static boolean isControl(byte b) {
    return b >= 0 && b < ' ';
  }

  private void escape(byte[] value) {
    batch.add(SqlRows.ESCAPE).add(SqlRows.TEXT);
    for (byte b : value) {
      if (isControl(b) || b == SqlRows.ESCAPE) {
        batch
            .add(SqlRows.ESCAPE)
            .add(HexFormat.of().toHighHexDigit(b))
            .add(HexFormat.of().toLowHexDigit(b));
      } else {
        batch.add(b);
      }
    }
  }

  public void endRow() throws IOException {
    rows++;
    if (batch.length() - rowStart > Limits.LINE_BYTES) {
      throw new BadInputException(
          "%s, row %s: it is larger than the limit of 16 MiB; select only the columns that are needed."
              .formatted(name, rows));
    }
    batch.add('\n');
    inRow = false;
    if (batch.length() >= BATCH_BYTES) {
      flush();
    }
    rowStart = batch.length();
  }

  public String name() {
    return name;
  }

  /** The number of rows below the names of the columns. */
  public long rows() {
    return rows;
  }

  private void flush() throws IOException {
    out.write(batch.bytes(), 0, batch.length());
    batch.clear();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
