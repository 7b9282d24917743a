package io.girank.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The value of {@code --columns}. Each word is a role, which then belongs to the column in that
 * place; {@code -} for a column to skip; or {@code ROLE=COLUMN}, with a header or a number from 1.
 *
 * @param columns by role, the column's header or number
 */
public record ColumnRoles(Map<String, String> columns) {
  public static final List<String> OF_LINKS = List.of("source", "target", "weight");
  public static final List<String> OF_TAGS = List.of("user", "tag", "resource");

  public static final String RELATION = "relation";
  public static final String DIRECTION = "direction";

  /** Stand for source and target, where the two number their nodes apart. */
  public static final List<String> SIDES = List.of("left", "right");

  /** Stands for the target, where its cell holds a list. */
  public static final String TARGETS = "targets";

  private static final Set<String> ALL =
      Stream.of(OF_LINKS, OF_TAGS, SIDES, List.of(RELATION, DIRECTION, TARGETS))
          .flatMap(List::stream)
          .collect(Collectors.toSet());

  public static ColumnRoles of(List<String> words) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (int place = 0; place < words.size(); place++) {
      String[] parts = words.get(place).split("=", 2);
      String role = parts[0].strip().toLowerCase(Locale.ROOT);
      if (ALL.contains(role)) {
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

  /** The roles of a link's two ends. */
  public List<String> ends() {
    return has(SIDES.get(0)) ? SIDES : List.of("source", has(TARGETS) ? TARGETS : "target");
  }

  public boolean forLinks() {
    return columns.keySet().containsAll(ends());
  }

  /** With no user, each file is one. */
  public boolean forTags() {
    return has("tag") && has("resource");
  }

  public boolean has(String role) {
    return columns.containsKey(role);
  }
}
