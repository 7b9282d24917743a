package io.girank.parse.guess;

import io.girank.parse.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The value of {@code --columns}. Each word is a role, which then belongs to the column in that
 * place; {@code -} for a column to skip; or {@code ROLE=COLUMN}, with a header or a number from 1.
 */
public final class NamedColumns {
  static final List<String> LINK_ROLES = List.of("source", "target", "weight");
  static final List<String> TAG_ROLES = List.of("user", "tag", "resource");

  private final Map<String, String> columns = new LinkedHashMap<>();

  NamedColumns(List<String> words) {
    for (int place = 0; place < words.size(); place++) {
      String[] parts = words.get(place).split("=", 2);
      String role = parts[0].strip().toLowerCase(Locale.ROOT);
      if (LINK_ROLES.contains(role) || TAG_ROLES.contains(role)) {
        columns.put(role, parts.length > 1 ? parts[1].strip() : Integer.toString(place + 1));
      }
    }
  }

  /** The words of the flag's value, if they name each role that links or tags need, once. */
  public static Optional<List<String>> parse(String text) {
    List<String> words = List.of(text.split(",", -1));
    NamedColumns named = new NamedColumns(words);
    long meant = words.stream().filter(word -> !word.strip().matches("[-_]?")).count();
    return named.columns.size() == meant && (named.forLinks() || named.forTags())
        ? Optional.of(words)
        : Optional.empty();
  }

  boolean forLinks() {
    return has("source") && has("target");
  }

  boolean forTags() {
    return columns.keySet().containsAll(TAG_ROLES);
  }

  boolean has(String role) {
    return columns.containsKey(role);
  }

  /** Whether columns are named by header, and this row has all those names. */
  boolean namesHeader(List<String> cells) {
    List<String> names = columns.values().stream().filter(name -> !isPlace(name)).toList();
    return !names.isEmpty() && names.stream().allMatch(name -> indexOf(cells, name) >= 0);
  }

  /** The columns, from 0, of those roles that were named. */
  List<Integer> resolve(List<String> roles, Table table, Findings findings) {
    List<Integer> found = new ArrayList<>();
    for (String name : roles.stream().filter(this::has).map(columns::get).toList()) {
      int column = isPlace(name) ? Integer.parseInt(name) - 1 : indexOf(table.header(), name);
      if (column < 0 || column >= table.width() || found.contains(column)) {
        throw findings.refusal(
            "has no column '"
                + name
                + "' to spare among its "
                + table.width()
                + "; check --columns");
      }
      found.add(column);
    }
    return found;
  }

  private static boolean isPlace(String name) {
    return name.matches("\\d{1,6}");
  }

  private static int indexOf(List<String> cells, String name) {
    return cells.stream().map(HeaderWords::plain).toList().indexOf(HeaderWords.plain(name));
  }
}
