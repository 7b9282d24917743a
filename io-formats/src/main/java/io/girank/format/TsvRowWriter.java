package io.girank.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.name.Span;
import io.girank.output.Tsv;
import java.io.IOException;
import java.io.OutputStream;

/** Writes rows as tab-separated UTF-8. A real is the shortest decimal that reads back the same. */
final class TsvRowWriter implements RowWriter {
  private static final int MAX_WHOLE_BYTES = "\t-2147483648".length();

  private final OutputStream out;
  private byte[] digits = {};
  private boolean inRow;

  TsvRowWriter(OutputStream out) {
    this.out = out;
  }

  private void startCell() throws IOException {
    if (inRow) {
      out.write('\t');
    }
    inRow = true;
  }

  @Override
  public RowWriter text(Span text) throws IOException {
    startCell();
    Tsv.write(out, text);
    return this;
  }

  @Override
  public RowWriter real(double number) throws IOException {
    return escaped(NumberOutput.toString(number, true).getBytes(UTF_8));
  }

  @Override
  public RowWriter wholes(int[] numbers) throws IOException {
    if (digits.length < MAX_WHOLE_BYTES * numbers.length) {
      digits = new byte[MAX_WHOLE_BYTES * numbers.length];
    }
    byte[] line = digits;
    int length = 0;
    for (int number : numbers) {
      line[length++] = '\t';
      if (number < 10 && number > -10) {
        // With no branch on the sign, which cannot be predicted among hop counts.
        int negative = number >>> 31;
        line[length] = '-';
        line[length + negative] = (byte) ('0' + Math.abs(number));
        length += 1 + negative;
      } else {
        length = NumberOutput.outputInt(number, line, length);
      }
    }
    if (length > 0) {
      startCell();
      out.write(line, 1, length - 1);
    }
    return this;
  }

  @Override
  public RowWriter escaped(byte[] cells) throws IOException {
    startCell();
    out.write(cells);
    return this;
  }

  @Override
  public void endRow() throws IOException {
    out.write('\n');
    inRow = false;
  }
}
