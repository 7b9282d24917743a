package io.girank.input.decode;

import io.girank.engine.name.Span;

/** Bounds that keep a wrong or hostile file from filling the heap. Real data lies far below. */
public final class Limits {
  /** Bytes in a line, a quoted CSV record or a Turtle statement. */
  public static final int LINE_BYTES = 16 << 20;

  /** Bytes in a name or tag. Lucene indexes terms of up to 32,766 bytes. */
  public static final int NAME_BYTES = 32_000;

  /** Bytes that are read of a page in a WARC file, after unpacking. */
  public static final int PAGE_BYTES = 16 << 20;

  public static final int FIELDS = 2_000_000;

  /** Lines that one quoted CSV record may span. */
  public static final int QUOTED_LINES = 100_000;

  /** Brackets inside brackets in Turtle and GML. */
  public static final int NESTING = 200;

  /** Elements inside elements in XML. */
  public static final int XML_DEPTH = 10_000;

  private Limits() {}

  /** The characters that entities may add to an RDF/XML file of this size. */
  public static int entityChars(long textBytes) {
    return (int) Math.min(Integer.MAX_VALUE, 100_000 + 10.0 * textBytes);
  }

  /** Returns the name, or ends the run if it is too long. */
  public static Span checkName(Span name, ReadReport report, long line) {
    if (name.length() > NAME_BYTES) {
      throw report.fatal(
          line, "a name is longer than the limit of 32,000 bytes; shorten or remove it");
    }
    return name;
  }
}
