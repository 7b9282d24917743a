package io.girank.input.unpack;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.lang3.StringUtils;

/**
 * The text in which a run keeps the rows of a database query, so that its tasks need no connection.
 *
 * <p>The first line has a mark with the format's version, and the query's name. The second has the
 * names of the columns. Each further line is a row, with tabs between its cells. A cell stands as
 * it is unless it starts with a backslash: {@code \N} is NULL, {@code \B} is bytes that are no
 * text, and {@code \T} starts a text in which each backslash is followed by a byte in hexadecimal.
 */
public final class SqlRows {
  /** What an input starts with if it is a table or query. */
  public static final String PREFIX = "sql:";

  /** The lines above the first row. */
  public static final int PREAMBLE_LINES = 2;

  /** The most characters of a name, which must fit into the bytes that tell a file's content. */
  private static final int NAME_CHARS = 100;

  public static final byte ESCAPE = '\\';
  public static final byte NULL = 'N';
  public static final byte BINARY = 'B';
  public static final byte TEXT = 'T';

  private static final String MARK = "#girank-sql-rows-1 ";

  private SqlRows() {}

  /** An input as a name on one line, with room for a number that tells it from its like. */
  public static String shortened(String input) {
    String line = input.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    return StringUtils.abbreviateMiddle(line, " ... ", NAME_CHARS - " (999)".length());
  }

  /** The first line, for a name with no line break. */
  public static byte[] firstLine(String name) {
    return (MARK + name + "\n").getBytes(UTF_8);
  }

  static boolean marks(String start) {
    return start.startsWith(MARK);
  }

  /** The name in a file's first bytes; empty if it is not such a file. */
  static String name(byte[] start) {
    String line = new String(start, UTF_8).lines().findFirst().orElse("");
    return marks(line) ? line.substring(MARK.length()) : "";
  }
}
