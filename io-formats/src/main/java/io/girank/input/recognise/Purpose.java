package io.girank.input.recognise;

/** What a file is read for, which decides the columns to look for. */
public enum Purpose {
  LINKS,
  ASSIGNMENTS,
  LABELS,
  TEXTS,
  SHARES,
  /** A list, table or bookmark file, of which only the web addresses are wanted. */
  ADDRESSES,
  /** Lines of free text, for which only the encoding is guessed. */
  LINES
}
