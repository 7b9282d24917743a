package io.girank.driver.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the kinds of database. A pooler may lend the server's connection to another
 * client after each transaction, so no setting or prepared statement may outlive one.
 */
sealed interface Dialect permits Sqlite, Postgres, MariaDb {
  /** Gives a cell of the current row as UTF-8, or null for NULL. */
  interface Cell {
    byte @Nullable [] read() throws SQLException;
  }

  static Dialect of(String url) {
    return switch (StringUtils.substringBefore(
        url.startsWith("jdbc:") ? url.substring("jdbc:".length()) : "", ':')) {
      case "sqlite" -> new Sqlite();
      case "postgresql" -> new Postgres();
      case "mariadb", "mysql" -> new MariaDb();
      default ->
          throw new BadInputException(
              "A database's URL must start with jdbc:sqlite:, jdbc:postgresql:, jdbc:mariadb: or jdbc:mysql:.");
    };
  }

  String exampleUrl();

  /** Null if the driver does not take the URL. */
  @Nullable Connection connect(String url, Properties properties, boolean writing)
      throws SQLException;

  /** Starts to write, so as to wait no more than a second for a lock that others queue behind. */
  default void begin(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
  }

  /** Undoes what {@link #begin} set and neither a commit nor a rollback would undo. */
  default void restoreSettings(Connection connection) throws SQLException {}

  /** Refuses a user's query that could end the read-only transaction and go on. */
  default void checkQuery(String sql) throws SQLException {}

  /** The schemas in which a table's name is looked up, in order. */
  default List<@Nullable String> searchPath(Connection connection) throws SQLException {
    return Collections.singletonList(connection.getSchema());
  }

  /**
   * Takes over a connection, and gives one that only reads, and sees the database as it is now.
   *
   * @param folder for temporary files
   */
  Connection snapshot(Connection connection, Path folder, Consumer<String> notices)
      throws SQLException;

  /** Ends a connection at once, without fetching the rest of a result. */
  default void abandon(Connection connection) throws SQLException {
    connection.abort(Runnable::run);
  }

  /** Texts are taken as bytes, which spares decoding them. */
  default Cell cell(ResultSet rows, int column) throws SQLException {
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

  default String quote(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  String type(Output.Type type);

  default void createDraft(Connection connection, TableName draft, String columns)
      throws SQLException {
    execute(connection, "CREATE TABLE " + draft.sql(this) + " (" + columns + ")");
  }

  /**
   * An index for finding texts of any length, under the name that the table has now plus an ending.
   */
  default String createIndex(TableName table, String column) {
    return String.format(
        "CREATE INDEX %s ON %s %s (%s)",
        quote(table.name() + "_key"), table.sql(this), indexMethod(), quote(column));
  }

  /** The clause that chooses a kind of index, if the usual one will not do. */
  default String indexMethod() {
    return "";
  }

  /** What must be committed before a draft with so many rows takes the place of a table. */
  default void prepareToPublish(Connection connection, TableName table, TableName draft, long rows)
      throws SQLException {}

  /** Gives a finished draft a name that no table has. */
  default void publish(Connection connection, TableName draft, TableName table)
      throws SQLException {
    execute(connection, rename(draft, table));
  }

  /**
   * Puts a finished draft in a table's place, in one step as others see it. What is left of either
   * is under the draft's name or {@code spare}, for the caller to drop.
   */
  void replace(Connection connection, TableName table, TableName draft, TableName spare)
      throws SQLException;

  /** A column's value as text. */
  String text(String column);

  /** The condition that a column's text is a bound value, byte for byte, whatever its collation. */
  String isExactly(String column);

  default List<String> primaryKey(Connection connection, TableName table) throws SQLException {
    return TableName.all(
        connection.getMetaData().getPrimaryKeys(null, table.schema(), table.name()), "COLUMN_NAME");
  }

  /** The columns, hidden or not, that find one row quickly; none if the table has no such. */
  default List<String> rowAddress(Connection connection, TableName table) throws SQLException {
    return primaryKey(connection, table);
  }

  /** The columns that an update sets to the present time unless it sets them itself. */
  default List<String> automaticTimestamps(Connection connection, TableName table)
      throws SQLException {
    return List.of();
  }

  /** How long to wait after each transaction, so that other writers get their turn. */
  default Duration pause() {
    return Duration.ZERO;
  }

  /** Whether the connection broke, or the server ended it. */
  default boolean isLost(SQLException e) {
    return String.valueOf(e.getSQLState()).matches("08.*|57P0.*");
  }

  /** Whether a statement lost to another client, so that it may succeed when tried again. */
  boolean isContention(SQLException e);

  static void execute(Connection connection, String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  default String rename(TableName table, TableName to) {
    return "ALTER TABLE " + table.sql(this) + " RENAME TO " + quote(to.name());
  }

  /** The first cell of a query's first row, or empty text. */
  static String ask(Connection connection, String query) throws SQLException {
    return askAll(connection, query).stream().findFirst().orElse("");
  }

  /** The first cell of each row, with empty text for NULL. */
  static List<String> askAll(Connection connection, String query, @Nullable String... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      List<String> cells = new ArrayList<>();
      for (ResultSet rows = statement.executeQuery(); rows.next(); ) {
        cells.add(Objects.toString(rows.getString(1), ""));
      }
      return cells;
    }
  }
}
