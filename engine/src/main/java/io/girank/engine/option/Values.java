package io.girank.engine.option;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How option values are written as text. */
public final class Values {
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,12})\\s*(?:([kmg])i?)?b?", Pattern.CASE_INSENSITIVE);

  private Values() {}

  /** A finite decimal number; not {@code NaN}, {@code 1f} or {@code 0x1p3}. */
  public static Optional<Double> number(String text) {
    try {
      return Optional.of(new BigDecimal(text.strip()).doubleValue()).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  public static Optional<Long> whole(String text) {
    try {
      return Optional.of(Long.parseLong(text.strip()));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** A count from {@code min} up, or {@code all}, which is the largest int. */
  public static Optional<Integer> countOrAll(String text, int min) {
    return text.strip().equalsIgnoreCase("all")
        ? Optional.of(Integer.MAX_VALUE)
        : whole(text).filter(n -> n >= min).map(n -> (int) Math.min(n, Integer.MAX_VALUE));
  }

  static Optional<Boolean> bool(String text) {
    return Optional.of(text.strip()).filter(t -> t.matches("(?i)true|false")).map(Boolean::valueOf);
  }

  public static Optional<Long> bytes(String text) {
    Matcher size = SIZE.matcher(text.strip());
    if (!size.matches()) {
      return Optional.empty();
    }
    int shift =
        size.group(2) == null
            ? 0
            : 10 * ("kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1);
    long count = Long.parseLong(size.group(1));
    return count > 0 && count <= Long.MAX_VALUE >> shift
        ? Optional.of(count << shift)
        : Optional.empty();
  }

  static String range(String what, double min, double max) {

    return what + " from " + plain(min) + (max >= Integer.MAX_VALUE ? " up" : " to " + plain(max));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Control characters are escaped too, since the configuration travels as XML. */
  static String join(String... values) {
    StringJoiner joined = new StringJoiner(",");
    for (String value : values) {
      StringBuilder escaped = new StringBuilder();
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        if (c < ' ') {
          escaped.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
        } else {
          escaped.append(c == ',' || c == '\\' ? "\\" : "").append(c);
        }
      }
      joined.add(escaped);
    }
    return joined.toString();
  }

  static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    StringBuilder value = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',') {
        values.add(value.toString());
        value.setLength(0);
      } else if (c != '\\' || i + 1 == text.length()) {
        value.append(c);
      } else if (text.substring(i + 1, Math.min(i + 4, text.length())).matches("x[01][0-9a-f]")) {
        value.append((char) HexFormat.fromHexDigits(text, i + 2, i + 4));
        i += 3;
      } else {
        value.append(text.charAt(++i));
      }
    }
    if (!text.isEmpty()) {
      values.add(value.toString());
    }
    return List.copyOf(values);
  }
}
