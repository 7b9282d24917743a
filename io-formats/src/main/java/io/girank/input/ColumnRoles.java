package io.girank.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The value of {@code --columns}. Each word is a role, which then belongs to the column in that
 * place; {@code -} for a column to skip; or {@code ROLE=COLUMN}, with a header or a number from 1.
 *
 * @param columns by role, the column's header or number
 */
public record ColumnRoles(Map<String, String> columns) {
  public static final List<String> OF_LINKS = List.of("source", "target", "weight");
  public static final List<String> OF_TAGS = List.of("user", "tag", "resource");

  public static ColumnRoles of(List<String> words) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (int place = 0; place < words.size(); place++) {
      String[] parts = words.get(place).split("=", 2);
      String role = parts[0].strip().toLowerCase(Locale.ROOT);
      if (OF_LINKS.contains(role) || OF_TAGS.contains(role)) {
        columns.put(role, parts.length > 1 ? parts[1].strip() : Integer.toString(place + 1));
      }
    }
    return new ColumnRoles(columns);
  }

  /** The words of the flag's value, if they name each role that links or tags need, once. */
  static Optional<List<String>> parse(String text) {
    List<String> words = List.of(text.split(",", -1));
    ColumnRoles named = of(words);
    long meant = words.stream().filter(word -> !word.strip().matches("[-_]?")).count();
    return named.columns.size() == meant && (named.forLinks() || named.forTags())
        ? Optional.of(words)
        : Optional.empty();
  }

  public boolean forLinks() {
    return has("source") && has("target");
  }

  public boolean forTags() {
    return columns.keySet().containsAll(OF_TAGS);
  }

  public boolean has(String role) {
    return columns.containsKey(role);
  }
}
