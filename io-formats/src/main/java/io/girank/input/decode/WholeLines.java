package io.girank.input.decode;

import io.girank.input.unpack.BlockStream;
import io.girank.input.unpack.TextRange;
import java.io.IOException;

/**
 * The lines that belong to a range: those that follow a line break inside it, and the file's first
 * line in the first range. A later range starts with the break, as an empty line in place of the
 * one that the range before finishes.
 */
public final class WholeLines extends BlockStream {
  private final TextRange range;
  private boolean started;
  private boolean ended;

  public WholeLines(TextRange range, boolean first) {
    this.range = range;
    this.started = first;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!ended) {
      int count = range.read(into, offset, length);
      if (count < 0 || (!started && range.pastEnd())) {
        break;
      }
      if (started && !range.pastEnd()) {
        return count;
      }
      int lineBreak = 0;
      while (lineBreak < count && !Swar.endsLine(into[offset + lineBreak])) {
        lineBreak++;
      }
      if (started) {
        ended = lineBreak < count;
        return ended ? lineBreak + 1 : count;
      }
      if (lineBreak < count) {
        started = true;
        System.arraycopy(into, offset + lineBreak, into, offset, count - lineBreak);
        return count - lineBreak;
      }
    }
    ended = true;
    return -1;
  }
}
