package io.girank.input.decode;

import io.girank.engine.name.Span;

/** Bounds that keep a wrong or hostile file from filling the heap. Real data lies far below. */
public final class Limits {
  /** Bytes in a line, a quoted CSV record or a Turtle statement. */
  public static final int LINE_BYTES = 16 << 20;

  /** Bytes in a name or tag. Lucene indexes terms of up to 32,766 bytes. */
  static final int NAME_BYTES = 32_000;

  public static final int FIELDS = 2_000_000;

  /** Lines that one quoted CSV record may span. */
  public static final int QUOTED_LINES = 100_000;

  /** Brackets inside brackets in Turtle. */
  public static final int NESTING = 200;

  private Limits() {}

  /** Returns the name, or ends the run if it is too long. */
  public static Span checkName(Span name, ReadReport report, long line) {
    if (name.length() > NAME_BYTES) {
      throw report.fatal(
          line, "a name is longer than the limit of 32,000 bytes; shorten or remove it");
    }
    return name;
  }
}
