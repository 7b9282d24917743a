package io.girank.input.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * A stream as lines of UTF-8, which every reader starts from. Lines end at LF, CR or CRLF, and lose
 * a leading byte-order mark.
 *
 * <p>A line lies in {@link #bytes} from {@link #start} on and is always followed by a line break
 * and padding. So a scanner needs no bounds checks and finds the end itself, in its only pass.
 *
 * <p>XML and JSON are often written on one line, so there a long line comes in parts; see {@link
 * #continues}.
 */
public final class Lines {
  /** The reason for skipping a line that is not {@link #valid}. */
  public static final String INVALID =
      "bytes that are not valid in the file's encoding (see --encoding)";

  private static final int SPARE = Swar.PADDING + 1;
  private static final int PART_BYTES = 1 << 20;

  private final InputStream in;
  private final Encoding.Rule rule;
  private final ReadReport report;
  private final ByteBuilder converted = new ByteBuilder();

  // The buffer holds lines handed out up to `taken`, whole lines up to `whole`, then a part of one.
  private byte[] buffer = new byte[(1 << 16) + SPARE];
  private int taken;
  private int whole;
  private int filled;
  private boolean ended;
  private boolean cut;

  // The current run: valid lines in the buffer, or one line that is converted or invalid.
  private byte[] bytes = buffer;
  private int runEnd;
  private boolean valid = true;
  private boolean noticed;
  private boolean onlyAscii = true;

  private int start;
  private int end = -1;
  private long number;

  public Lines(InputStream in, Encoding encoding, ReadReport report) {
    this.in = encoding.convert(in);
    this.rule = encoding.rule();
    this.report = report;
  }

  /** Moves to the next line, if there is one. */
  public boolean next() throws IOException {
    int at = runEnd;
    if (at > 0) {
      at = end();
      at += bytes[at] == '\r' && at + 1 < runEnd && bytes[at + 1] == '\n' ? 2 : 1;
    }
    if (at < runEnd) {
      start = at;
    } else if (!nextRun()) {
      return false;
    }
    if (isByteOrderMark(bytes, start)) {
      start += 3;
    }
    end = -1;
    number++;
    return true;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  /** The index of the line break. */
  public int end() {
    if (end < 0) {
      end = Swar.lineEnd(bytes, start);
    }
    return end;
  }

  /** Tells where the line break is, which saves a second search for it. */
  public void endsAt(int index) {
    end = index;
  }

  /** The line's number, from 1. */
  public long number() {
    return number;
  }

  /** Whether the line is valid UTF-8. One that is not must be skipped as {@link #INVALID}. */
  public boolean valid() {
    return valid;
  }

  /** Whether this is a part of a line, and the next one its sequel under the same number. */
  boolean continues() {
    return cut;
  }

  /** Whether all text so far, this line included, has been ASCII. */
  public boolean onlyAscii() {
    return onlyAscii;
  }

  public String text() {
    return new String(bytes, start, end() - start, UTF_8);
  }

  /** Reports this line as broken. */
  public void reject(String reason) {
    report.broken(number, reason, text());
  }

  private boolean nextRun() throws IOException {
    runEnd = 0;
    if (taken == whole && !fill()) {
      return false;
    }
    int ascii = Utf8.asciiUntil(buffer, taken, whole);
    onlyAscii &= ascii == whole;
    int good = rule == Encoding.Rule.WINDOWS_1252 ? ascii : Utf8.validUntil(buffer, ascii, whole);
    while (good > taken && !Swar.endsLine(buffer[good - 1])) {
      good--;
    }
    bytes = buffer;
    start = taken;
    valid = good > taken;
    if (!valid) {
      good = Swar.lineEnd(buffer, taken);
      good += buffer[good] == '\r' && good + 1 < whole && buffer[good + 1] == '\n' ? 2 : 1;
    }
    taken = good;
    runEnd = good;
    if (!valid && isWindows1252()) {
      convertLine();
    }
    return true;
  }

  private boolean isWindows1252() {
    return rule == Encoding.Rule.WINDOWS_1252
        || (rule == Encoding.Rule.FALL_BACK && Utf8.invalidSurplus(buffer, start, runEnd) > 0);
  }

  private void convertLine() {
    converted.clear();
    for (int at = start; at < runEnd; at++) {
      converted.addCodePoint(Windows1252.decode(buffer[at]));
    }
    bytes = converted.bytes();
    start = 0;
    runEnd = converted.length();
    valid = true;
    if (!noticed) {
      noticed = true;
      report.notice(
          "has text that is not valid UTF-8, which is read as Windows-1252;"
              + " --encoding names another encoding");
    }
  }

  /** Reads until the buffer holds a whole line. */
  private boolean fill() throws IOException {
    filled -= whole;
    System.arraycopy(buffer, whole, buffer, 0, filled);
    taken = 0;
    whole = 0;
    number -= cut ? 1 : 0;
    cut = false;
    while (whole == 0 && !ended) {
      if (filled == buffer.length - SPARE) {
        if (rule == Encoding.Rule.LONG_LINES && filled >= PART_BYTES) {
          cutLine();
          break;
        }
        grow();
      }
      int known = Math.max(0, filled - 1);
      int count = in.read(buffer, filled, buffer.length - SPARE - filled);
      if (count >= 0) {
        filled += count;
        whole = afterLastBreak(known);
      } else {
        ended = true;
        if (filled > 0) {
          buffer[filled++] = '\n';
        }
        whole = filled;
      }
    }
    return whole > 0;
  }

  /** Puts a line break before one of the last characters of a full buffer. */
  private void cutLine() {
    int at = filled - 4;
    while (at > 1 && ((buffer[at] & 0xC0) == 0x80 || isByteOrderMark(buffer, at))) {
      at--;
    }
    System.arraycopy(buffer, at, buffer, at + 1, filled++ - at);
    buffer[at] = '\n';
    whole = at + 1;
    cut = true;
  }

  private static boolean isByteOrderMark(byte[] text, int at) {
    return (Swar.at(text, at) & 0xFFFFFF) == 0xBFBBEF;
  }

  /** A CR at the very end waits, since an LF may follow. */
  private int afterLastBreak(int from) {
    for (int at = filled - 1; at >= from; at--) {
      if (buffer[at] == '\n' || (buffer[at] == '\r' && at < filled - 1)) {
        return at + 1;
      }
    }
    return 0;
  }

  private void grow() {
    int most = Limits.LINE_BYTES + "\r\n".length();
    if (filled >= most) {
      throw report.fatal(
          number + 1,
          "the line is longer than the limit of 16 MiB; check that the file is text with"
              + " line breaks");
    }
    buffer = Arrays.copyOf(buffer, Math.min(4 * filled, most) + SPARE);
  }

  /** As browsers read it: the five bytes that Windows leaves undefined are control characters. */
  private static final class Windows1252 {
    private static final char[] CHARS = new char[256];

    static {
      Charset charset = Charset.forName("windows-1252");
      for (int b = 0; b < CHARS.length; b++) {
        char c = new String(new byte[] {(byte) b}, charset).charAt(0);
        CHARS[b] = c == 0xFFFD ? (char) b : c;
      }
    }

    static char decode(byte b) {
      return CHARS[b & 0xFF];
    }
  }
}
