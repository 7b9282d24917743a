package io.girank.driver.database;

import io.girank.engine.algorithm.Output;
import io.girank.input.decode.Excerpt;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sets a column of a table that exists. Keys are read from a snapshot and matched with the names
 * here, so no collation has a say. Rows that have their value are left alone, which makes a second
 * run finish the work of one that was killed.
 */
public final class ColumnUpdate {
  /** The rows that have a node's value now, and the names and rows that matched nothing. */
  public record Counts(long rows, long namesWithoutRow, long rowsWithoutScore) {}

  private final Database database;
  private final Map<String, Object> values;
  private final Consumer<String> notices;
  private final Set<String> matched = new HashSet<>();
  private final List<Object[]> changes = new ArrayList<>();
  private long rows;
  private long rowsWithoutScore;
  private @Nullable String unfolded;

  /** An update to these values, by the name of their node. It runs once. */
  public ColumnUpdate(Database database, Map<String, Object> values, Consumer<String> notices) {
    this.database = database;
    this.values = values;
    this.notices = notices;
  }

  /** Sets {@code TABLE.COLUMN} where {@code key} is a name. */
  public Counts run(String target, String key, Output.Type type) throws IOException {
    Dialect dialect = database.dialect();
    try {
      KeyedColumn column;
      try (Snapshot snapshot = new Snapshot(database, notices)) {
        column = KeyedColumn.find(snapshot.connection(), dialect, target, key, type, notices);
        snapshot.query(column.select(dialect), result -> compare(result, column.address().size()));
      }
      long missed = write(column.update(dialect));
      if (missed > 0) {
        notices.accept(
            String.format(
                Locale.ROOT,
                "%,d rows were changed or deleted by others meanwhile, and are not set; run it again for them.",
                missed));
      }
      if (unfolded != null) {
        notices.accept(
            "Keys match exactly, so '"
                + Excerpt.of(unfolded)
                + "' gets no score, though it is a name in lower case; for tags, rank with --clean-tags none.");
      } else if (matched.isEmpty() && !values.isEmpty()) {
        notices.accept(
            "No name, such as '"
                + Excerpt.of(values.keySet().iterator().next())
                + "', is in the column "
                + column.key()
                + ", so nothing is set; check --key and --kind.");
      }
      return new Counts(rows - missed, values.size() - matched.size(), rowsWithoutScore);
    } catch (SQLException e) {
      throw database.failure("updating " + target, e);
    }
  }

  private void compare(ResultSet result, int addressParts) throws SQLException {
    while (result.next()) {
      String name = result.getString(1);
      Object value = name == null ? null : values.get(name);
      if (value == null) {
        rowsWithoutScore++;
        if (unfolded == null && name != null && values.containsKey(name.toLowerCase(Locale.ROOT))) {
          unfolded = name;
        }
        continue;
      }
      rows++;
      matched.add(name);
      if (!isSame(value, result.getObject(2))) {
        Object[] change = new Object[2 + addressParts];
        change[0] = value;
        change[1] = name;
        for (int i = 2; i < change.length; i++) {
          change[i] = result.getObject(i + 1);
        }
        changes.add(change);
      }
    }
  }

  private static boolean isSame(Object value, @Nullable Object stored) {
    return value instanceof Number number && stored instanceof Number other
        ? number.doubleValue() == other.doubleValue()
        : value.equals(stored);
  }

  private long write(String sql) throws SQLException {
    try (Transactions transactions = new Transactions(database)) {
      Batches updates = new Batches(transactions, sql);
      for (Object[] change : changes) {
        updates.add(change);
      }
      return updates.finish();
    }
  }
}
