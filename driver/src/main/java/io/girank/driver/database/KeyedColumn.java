package io.girank.driver.database;

import static java.util.Objects.requireNonNull;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A column to set, and how its rows are found.
 *
 * @param key the column with the names of nodes
 * @param address the columns that find one row quickly, even if the key has no index
 * @param kept the columns that would change by themselves unless they are set to their own value
 */
record KeyedColumn(
    TableName table, String column, String key, List<String> address, List<String> kept) {
  private static final Set<Integer> WHOLE =
      Set.of(Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.BIT, Types.BOOLEAN);
  private static final int ENOUGH_DECIMALS = 12;

  /**
   * Looks up {@code TABLE.COLUMN} and the key, and refuses a column that cannot hold such values.
   */
  static KeyedColumn find(
      Connection connection,
      Dialect dialect,
      String target,
      String key,
      Output.Type values,
      Consumer<String> notices)
      throws SQLException {
    int dot = target.lastIndexOf('.');
    if (dot < 1) {
      throw new BadInputException("--update takes TABLE.COLUMN, not '" + target + "'.");
    }
    TableName table = TableName.find(connection, dialect, target.substring(0, dot));
    if (table.isView(connection)) {
      throw new BadInputException(table.name() + " is a view; give --update a column of a table.");
    }
    Map<String, TableName.Column> columns = table.columns(connection, dialect);
    String column = column(table, columns.keySet(), target.substring(dot + 1));
    String keyColumn = column(table, columns.keySet(), key);
    if (column.equals(keyColumn) || dialect.primaryKey(connection, table).contains(column)) {
      throw new BadInputException(
          target + " is a key of its table; give --update a column for the scores.");
    }
    if (values == Output.Type.REAL) {
      checkHoldsFractions(target, requireNonNull(columns.get(column)), notices);
    }
    List<String> address = dialect.rowAddress(connection, table);
    if (address.isEmpty()) {
      address = List.of(keyColumn);
      notices.accept(
          table.name()
              + " has no primary key, so the update is slow unless "
              + keyColumn
              + " has an index.");
    }
    return new KeyedColumn(
        table, column, keyColumn, address, dialect.automaticTimestamps(connection, table));
  }

  private static String column(TableName table, Set<String> columns, String given) {
    List<String> names = List.copyOf(columns);
    return TableName.match(names, given)
        .orElseThrow(
            () -> TableName.missing("The table " + table.name() + " has no column", given, names));
  }

  /** A database rounds a number to its column without a word, and scores lie near 0. */
  private static void checkHoldsFractions(
      String target, TableName.Column column, Consumer<String> notices) {
    boolean fixed =
        (column.type() == Types.DECIMAL || column.type() == Types.NUMERIC)
            && column.precision() > 0;
    if (WHOLE.contains(column.type()) || (fixed && column.scale() == 0)) {
      throw new BadInputException(
          target + " holds whole numbers, so the scores would be lost; make it DOUBLE PRECISION.");
    }
    if (fixed && column.scale() < ENOUGH_DECIMALS) {
      notices.accept(
          target
              + " keeps only "
              + column.scale()
              + " decimals of each score; DOUBLE PRECISION keeps all.");
    }
  }

  /** Gives each row's key as text, its present value, and its address. */
  String select(Dialect dialect) {
    return "SELECT "
        + dialect.text(key)
        + ", "
        + dialect.quote(column)
        + each(address, dialect, ", %s")
        + " FROM "
        + table.sql(dialect);
  }

  /**
   * Takes the value, the key and the address. The key is checked again, since the site may have
   * changed it.
   */
  String update(Dialect dialect) {
    return "UPDATE "
        + table.sql(dialect)
        + " SET "
        + dialect.quote(column)
        + " = ?"
        + each(kept, dialect, ", %s = %<s")
        + " WHERE "
        + dialect.isExactly(key)
        + each(address, dialect, " AND %s = ?");
  }

  private static String each(List<String> columns, Dialect dialect, String format) {
    return columns.stream()
        .map(dialect::quote)
        .map(format::formatted)
        .collect(Collectors.joining());
  }
}
