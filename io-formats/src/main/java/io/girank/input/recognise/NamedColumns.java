package io.girank.input.recognise;

import io.girank.input.ColumnRoles;
import io.girank.input.decode.table.TableDialect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the columns that {@code --columns} names in a table. */
record NamedColumns(ColumnRoles roles) {

  /** Whether columns are named by header, and this row has all those names. */
  boolean namesHeader(List<String> cells) {
    List<String> names = roles.columns().values().stream().filter(name -> !isPlace(name)).toList();
    return !names.isEmpty() && names.stream().allMatch(name -> indexOf(cells, name) >= 0);
  }

  /** The column of each role that was named, from 0. */
  Map<String, Integer> resolve(TableDialect table, GuessReport report) {
    Map<String, Integer> found = new HashMap<>();
    for (Map.Entry<String, String> role : roles.columns().entrySet()) {
      String name = role.getValue();
      int column = isPlace(name) ? Integer.parseInt(name) - 1 : indexOf(table.header(), name);
      if (column < 0 || column >= table.width() || found.containsValue(column)) {
        throw report.refusal(
            "has no column '"
                + name
                + "' to spare among its "
                + table.width()
                + "; check --columns");
      }
      found.put(role.getKey(), column);
    }
    return found;
  }

  private static boolean isPlace(String name) {
    return name.matches("\\d{1,6}");
  }

  private static int indexOf(List<String> cells, String name) {
    return cells.contains(name)
        ? cells.indexOf(name)
        : HeaderWords.plain(cells).indexOf(HeaderWords.plain(name));
  }
}
