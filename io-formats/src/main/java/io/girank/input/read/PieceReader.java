package io.girank.input.read;

import io.girank.engine.job.InputCounts;
import java.io.Closeable;
import java.io.IOException;

/** Reads one piece into a sink. Bad input throws {@link io.girank.engine.BadInputException}. */
public interface PieceReader extends Closeable {
  /**
   * Pushes the next few thousand records into the sink. Returns false at the end; that last call
   * may push records too.
   */
  boolean advance() throws IOException;

  /** How many of the piece's stored bytes are read. */
  long bytesRead();

  /** What was counted and noticed. It is complete once {@link #advance} has returned false. */
  InputCounts inputCounts();

  /** Reads all that is left, and closes. */
  default void readAndClose() throws IOException {
    try (PieceReader reader = this) {
      boolean more = true;
      while (more) {
        more = reader.advance();
      }
    }
  }
}
