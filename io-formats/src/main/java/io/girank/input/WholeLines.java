package io.girank.input;

import io.girank.parse.text.BlockStream;
import io.girank.parse.text.Words;
import java.io.IOException;

/**
 * The lines that belong to a range: those that follow a line break inside it, and the file's first
 * line in the first range. A later range starts with the break, as an empty line in place of the
 * one that the range before finishes.
 */
final class WholeLines extends BlockStream {
  private final Range range;
  private boolean started;
  private boolean ended;

  WholeLines(Range range, boolean first) {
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
      while (lineBreak < count && !Words.endsLine(into[offset + lineBreak])) {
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
