package io.girank.input;

/** What stands between the fields of a row, in the order in which it is guessed. */
public enum Separator {
  TAB('\t'),
  /** Two colons, as in the older MovieLens files. These have no quoting. */
  COLONS(':'),
  SEMICOLON(';'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES(' '),
  BAR('|');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  public char character() {
    return character;
  }

  /** Whether a quoted field may run over several lines, as in CSV. */
  public boolean quotesSpanLines() {
    return this == COMMA || this == SEMICOLON;
  }
}
