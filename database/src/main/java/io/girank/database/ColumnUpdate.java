package io.girank.database;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import io.girank.input.decode.Excerpt;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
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

  private static final Set<Integer> WHOLE =
      Set.of(Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.BIT, Types.BOOLEAN);
  private static final int ENOUGH_DECIMALS = 12;

  private final Database database;
  private final Map<String, Object> values;
  private final Consumer<String> notices;
  private final Set<String> matched = new HashSet<>();
  private final List<Object[]> changes = new ArrayList<>();
  private long rows;
  private long rowsWithoutScore;
  private @Nullable String keyInOtherCase;

  /** An update to these values, by the name of their node. It runs once. */
  public ColumnUpdate(Database database, Map<String, Object> values, Consumer<String> notices) {
    this.database = database;
    this.values = values;
    this.notices = notices;
  }

  /** Sets {@code TABLE.COLUMN} where {@code key} is a name. */
  public Counts run(String target, String key, Output.Type type) throws IOException {
    try {
      String update;
      try (Snapshot snapshot = new Snapshot(database, notices)) {
        update = findChanges(snapshot, target, key, type);
      }
      long missed = write(update);
      if (missed > 0) {
        notices.accept(
            String.format(
                Locale.ROOT,
                "%,d rows were changed or deleted by others meanwhile, and are not set; run it again for them.",
                missed));
      }
      return new Counts(rows - missed, values.size() - matched.size(), rowsWithoutScore);
    } catch (SQLException e) {
      throw database.failure("updating " + target, e);
    }
  }

  /**
   * Notes the rows that lack their value, and gives the statement that sets one. It takes the
   * value, the key and the row's id. The key is checked again, since the site may have changed it.
   */
  private String findChanges(Snapshot snapshot, String target, String givenKey, Output.Type type)
      throws SQLException, IOException {
    DatabaseConnection connection = snapshot.connection;
    String setting = database.setting("update");
    int dot = target.lastIndexOf('.');
    if (dot < 1) {
      throw new BadInputException(setting + " takes TABLE.COLUMN, not '" + target + "'.");
    }
    SqlTable table = SqlTable.find(connection, target.substring(0, dot));
    if (table.isView()) {
      throw new BadInputException(
          table.name() + " is a view; give " + setting + " a column of a table.");
    }
    String column = table.findColumn(target.substring(dot + 1));
    String key = table.findColumn(givenKey);
    if (column.equals(key) || connection.primaryKey(table).contains(column)) {
      throw new BadInputException(
          target + " is a key of its table; give " + setting + " a column for the scores.");
    }
    if (type == Output.Type.REAL) {
      checkHoldsFractions(target, requireNonNull(table.columns().get(column)));
    }
    List<String> rowId = connection.rowId(table);
    if (rowId.isEmpty()) {
      rowId = List.of(key);
      notices.accept(
          "%s has no primary key, so the update is slow unless %s has an index."
              .formatted(table.name(), key));
    }
    String cells = connection.quote(column) + each(connection, rowId, ", %s");
    snapshot.query(
        "SELECT " + connection.text(key) + ", " + cells + " FROM " + table.sql(), this::compare);
    explainMismatch(key);
    String unchanged = each(connection, connection.automaticTimestamps(table), ", %s = %<s");
    String row = connection.isExactly(key) + each(connection, rowId, " AND %s = ?");
    return "UPDATE %s SET %s = ?%s WHERE %s"
        .formatted(table.sql(), connection.quote(column), unchanged, row);
  }

  private static String each(DatabaseConnection connection, List<String> columns, String format) {
    return columns.stream().map(connection::quote).map(format::formatted).collect(joining());
  }

  /** A database rounds a number to its column without a word, and scores lie near 0. */
  private void checkHoldsFractions(String target, SqlTable.Column column) {
    boolean fixed =
        (column.type() == Types.DECIMAL || column.type() == Types.NUMERIC)
            && column.precision() > 0;
    if (WHOLE.contains(column.type()) || (fixed && column.scale() == 0)) {
      throw new BadInputException(
          target + " holds whole numbers, so the scores would be lost; make it DOUBLE PRECISION.");
    }
    if (fixed && column.scale() < ENOUGH_DECIMALS) {
      notices.accept(
          "%s keeps only %s decimals of each score; DOUBLE PRECISION keeps all."
              .formatted(target, column.scale()));
    }
  }

  private void explainMismatch(String key) {
    if (keyInOtherCase != null) {
      notices.accept(
          "Keys match exactly, so '%s' gets no score, though it is a name in lower case; for tags, rank with %s none."
              .formatted(Excerpt.of(keyInOtherCase), database.setting("clean-tags")));
    } else if (matched.isEmpty() && !values.isEmpty()) {
      String name = Excerpt.of(values.keySet().iterator().next());
      notices.accept(
          "No name, such as '%s', is in the column %s, so nothing is set; check %s and %s."
              .formatted(name, key, database.setting("key"), database.setting("kind")));
    }
  }

  private void compare(ResultSet result) throws SQLException {
    int width = result.getMetaData().getColumnCount();
    while (result.next()) {
      String name = result.getString(1);
      Object value = name == null ? null : values.get(name);
      if (value == null) {
        rowsWithoutScore++;
        if (keyInOtherCase == null
            && name != null
            && values.containsKey(name.toLowerCase(Locale.ROOT))) {
          keyInOtherCase = name;
        }
        continue;
      }
      rows++;
      matched.add(name);
      if (!isSame(value, result.getObject(2))) {
        Object[] change = new Object[width];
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
