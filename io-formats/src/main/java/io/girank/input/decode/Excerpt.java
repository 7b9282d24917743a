package io.girank.input.decode;

/** A file's text as a message may show it: short, and with nothing that a terminal would obey. */
public final class Excerpt {
  private static final int LENGTH = 200;

  private Excerpt() {}

  public static String of(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .limit(LENGTH)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) && c != '\t' ? 0xFFFD : c));
    return shown.length() < text.length() ? shown + "..." : shown.toString();
  }
}
