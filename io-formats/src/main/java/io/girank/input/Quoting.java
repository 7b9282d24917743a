package io.girank.input;

/** How a table protects a name that holds its separator. */
public enum Quoting {
  /** Double quotes, with a quote inside them doubled or after a backslash. */
  DOUBLE,
  /** The same, but only around a field that needs them: {@code "Pine"} keeps its quotes. */
  MINIMAL,
  /** Single quotes. */
  SINGLE,
  /** Nothing inside brackets separates, and brackets around a whole row are dropped. */
  BRACKETS,
  /** A quote is a character like any other. */
  NONE,
  /** That of the files in which girank keeps a query's rows. No flag chooses it. */
  SQL;

  /** A field in {@link #DOUBLE} quotes, as RFC 4180 writes it. */
  public static String doubleQuoted(String field) {
    return '"' + field.replace("\"", "\"\"") + '"';
  }
}
