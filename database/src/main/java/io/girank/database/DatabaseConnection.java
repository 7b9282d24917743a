package io.girank.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.algorithm.Output;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An open connection, and the SQL of its kind of database. A pooler may lend the server's end to
 * another client after each transaction, so no setting or prepared statement may outlive one.
 */
abstract sealed class DatabaseConnection permits Sqlite, Postgres, MariaDb {
  Connection jdbc;

  /** Gives a cell of the current row as UTF-8, or null for NULL. */
  interface Cell {
    byte @Nullable [] read() throws SQLException;
  }

  /** A driver gives null for a URL that it does not take. */
  DatabaseConnection(@Nullable Connection jdbc) {
    this.jdbc = Objects.requireNonNull(jdbc);
  }

  /** From now on the connection only reads, and sees the database as it is now. */
  abstract void beginSnapshot(Consumer<String> notices) throws SQLException, IOException;

  /** Refuses a user's query that could end the read-only transaction and go on. */
  void checkQuery(String sql) throws SQLException {}

  /** Ends the connection at once, without fetching the rest of a result. */
  void abort() throws SQLException {
    jdbc.abort(Runnable::run);
  }

  /** Texts are taken as bytes, which spares decoding them. */
  Cell cell(ResultSet rows, int column) throws SQLException {
    return switch (rows.getMetaData().getColumnType(column)) {
      case Types.VARCHAR,
          Types.LONGVARCHAR,
          Types.BINARY,
          Types.VARBINARY,
          Types.LONGVARBINARY,
          Types.BLOB ->
          () -> rows.getBytes(column);
      case Types.ARRAY -> new ArrayCell(rows, column);
      case Types.BIT, Types.BOOLEAN ->
          () ->
              utf8(
                  rows.getObject(column) instanceof Boolean truth
                      ? truth.toString()
                      : rows.getString(column));
      // The spaces that fill a column of fixed width are no part of its value.
      case Types.CHAR -> () -> utf8(StringUtils.stripEnd(rows.getString(column), " "));
      default -> () -> utf8(rows.getString(column));
    };
  }

  static byte @Nullable [] utf8(@Nullable String text) {
    return text == null ? null : text.getBytes(UTF_8);
  }

  /** Starts a transaction that waits at most a second for a lock, since others queue behind it. */
  abstract void beginWriting() throws SQLException;

  /** Undoes what {@link #beginWriting} set and neither a commit nor a rollback would undo. */
  void restoreSettings() throws SQLException {}

  /** A statement for many rows. It must be closed before its transaction ends. */
  PreparedStatement prepareBatch(String sql) throws SQLException {
    return jdbc.prepareStatement(sql);
  }

  /** How long to wait after each transaction, so that other writers get their turn. */
  long pauseMillis() {
    return 0;
  }

  abstract String type(Output.Type type);

  void createDraft(SqlTable draft, String columns) throws SQLException {
    execute("CREATE TABLE " + draft.sql() + " (" + columns + ")");
  }

  /** What follows the table in a {@code CREATE INDEX} for finding texts of any length. */
  String textIndex(String column) {
    return "(" + quote(column) + ")";
  }

  /** What must be committed before a draft with so many rows takes the place of a table. */
  void prepareToPublish(SqlTable table, SqlTable draft, long rows) throws SQLException {}

  /** Gives a finished draft a name that no table has. */
  void publish(SqlTable draft, SqlTable table) throws SQLException {
    rename(draft, table);
  }

  /**
   * Puts a finished draft in a table's place, in one step as others see it. What is left of either
   * is under the name of {@code draft} or {@code scratch}, for the caller to drop.
   */
  abstract void replace(SqlTable table, SqlTable draft, SqlTable scratch) throws SQLException;

  void rename(SqlTable table, SqlTable to) throws SQLException {
    execute("ALTER TABLE " + table.sql() + " RENAME TO " + quote(to.name()));
  }

  /** The schemas in which a table's name is looked up, in order. */
  List<? extends @Nullable String> searchPath() throws SQLException {
    return Collections.singletonList(jdbc.getSchema());
  }

  List<String> primaryKey(SqlTable table) throws SQLException {
    return column(
        jdbc.getMetaData().getPrimaryKeys(null, table.schema(), table.name()), "COLUMN_NAME");
  }

  /** The columns, hidden or not, that find one row quickly; none if the table has no such. */
  List<String> rowId(SqlTable table) throws SQLException {
    return primaryKey(table);
  }

  /** The columns that an update sets to the present time unless it sets them itself. */
  List<String> automaticTimestamps(SqlTable table) throws SQLException {
    return List.of();
  }

  String quote(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  /** A column's value as text. */
  String text(String column) {
    return "CAST(" + quote(column) + " AS text)";
  }

  /** The condition that a column's text is a bound value, byte for byte, whatever its collation. */
  abstract String isExactly(String column);

  final void execute(String... statements) throws SQLException {
    try (Statement statement = jdbc.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  /** The first cell of a query's first row, or empty text. */
  final String queryValue(String query, @Nullable String... values) throws SQLException {
    return queryColumn(query, values).stream().findFirst().orElse("");
  }

  /** The first cell of each row. */
  final List<String> queryColumn(String query, @Nullable String... values) throws SQLException {
    try (PreparedStatement statement = jdbc.prepareStatement(query)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      ResultSet rows = statement.executeQuery();
      return column(rows, rows.getMetaData().getColumnLabel(1));
    }
  }

  /** One column of a result, with empty text for NULL. */
  static List<String> column(ResultSet rows, String label) throws SQLException {
    try (rows) {
      List<String> cells = new ArrayList<>();
      while (rows.next()) {
        cells.add(Objects.toString(rows.getString(label), ""));
      }
      return cells;
    }
  }
}
