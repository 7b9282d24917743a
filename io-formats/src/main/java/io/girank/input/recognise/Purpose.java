package io.girank.input.recognise;

/** What a file is read for, which decides the columns to look for. */
public enum Purpose {
  LINKS,
  ASSIGNMENTS,
  LABELS,
  TEXTS,
  SHARES,
  /** Lines of free text, for which only the encoding is guessed. */
  LINES
}
