package io.girank.input.decode.table;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * How tables write the entries of a matrix, and whole numbers that a program has kept as fractions.
 */
public final class NumberCells {
  private static final Pattern NO_LINK =
      Pattern.compile("(?i)|[-–.]|na|nan|n/a|null|none|false|no");
  private static final Pattern LINK = Pattern.compile("(?i)true|yes|x");
  private static final Pattern WHOLE_FRACTION =
      Pattern.compile("-?(0|[1-9]\\d*+)(\\.0++|,0)|-?\\d\\.\\d{6,40}+[eE]\\+[01]\\d");

  private NumberCells() {}

  /** The value of a matrix's entry: 0 for no link, and NaN for a cell that is no entry. */
  public static double entry(String cell, DecimalMark mark) {
    double value = cell.equals("0") ? 0 : mark.parse(cell);
    return !Double.isNaN(value)
        ? value
        : NO_LINK.matcher(cell).matches() ? 0 : LINK.matcher(cell).matches() ? 1 : value;
  }

  /**
   * {@code 12} for pandas' {@code 12.0} and NumPy's {@code 1.200000e+01}; any other cell as it is.
   */
  public static String whole(String cell) {
    if ((cell.indexOf('.') < 0 && !cell.endsWith(",0"))
        || !WHOLE_FRACTION.matcher(cell).matches()) {
      return cell;
    }
    BigDecimal number = new BigDecimal(cell.replace(',', '.')).stripTrailingZeros();
    return number.scale() > 0 ? cell : number.toPlainString();
  }
}
