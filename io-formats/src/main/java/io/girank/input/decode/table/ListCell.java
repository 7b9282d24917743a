package io.girank.input.decode.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A cell that holds a list: {@code a|b}, {@code [a, 'b']}, <code>{a,b}</code> or {@code <a><b>}.
 */
public final class ListCell {
  /** The separator of a list whose items each stand in angle brackets. */
  public static final String ANGLES = "><";

  private ListCell() {}

  public static boolean isBracketed(String cell) {
    int kind = cell.length() < 2 ? -1 : "[{(<".indexOf(cell.charAt(0));
    return kind >= 0 && cell.charAt(cell.length() - 1) == "]})>".charAt(kind);
  }

  /** The items that are not empty. With {@code bracketed}, items may be quoted. */
  public static List<String> items(String cell, String separator, boolean bracketed) {
    String list = bracketed && isBracketed(cell) ? cell.substring(1, cell.length() - 1) : cell;
    List<String> items = new ArrayList<>();
    for (int at = 0; at < list.length(); ) {
      char first = list.charAt(at);
      if (first == ' ') {
        at++;
        continue;
      }
      int close = bracketed && (first == '\'' || first == '"') ? closingQuote(list, at) : -1;
      int end = list.indexOf(separator, Math.max(at, close));
      end = end < 0 ? list.length() : end;
      items.add(
          close < 0
              ? list.substring(at, end).strip()
              : list.substring(at + 1, close).replace("\\" + first, String.valueOf(first)));
      at = end + separator.length();
    }
    items.removeIf(String::isEmpty);
    return items;
  }

  private static int closingQuote(String list, int open) {
    for (int at = open + 1; at < list.length(); at += list.charAt(at) == '\\' ? 2 : 1) {
      if (list.charAt(at) == list.charAt(open)) {
        return at;
      }
    }
    return -1;
  }
}
