package io.girank.driver.export;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a cell of a text file. */
public final class Formulas {
  /** Text that starts with apostrophes already gets one more, so that the change can be undone. */
  private static final Pattern FORMULA = Pattern.compile("'*+(\\s*[=+\\-@]|[\\t\\r])");

  private Formulas() {}

  /** The cell, after an apostrophe if it could pass for a formula. */
  public static String asText(String cell) {
    return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }
}
