package io.girank.engine.algorithm;

import io.girank.engine.name.Span;
import java.io.IOException;

/**
 * Takes the cells of a result's rows. How they are spelt in a file is the output format's affair.
 */
public interface RowWriter {
  RowWriter text(Span text) throws IOException;

  RowWriter real(double number) throws IOException;

  /** A cell for each number. */
  RowWriter wholes(int[] numbers) throws IOException;

  /** Cells that are already escaped and joined by tabs. */
  RowWriter escaped(byte[] cells) throws IOException;

  void endRow() throws IOException;
}
