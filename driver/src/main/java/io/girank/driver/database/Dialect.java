package io.girank.driver.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.util.Properties;
import java.nio.file.Path;
/** What differs between the kinds of database. */
sealed interface Dialect permits Sqlite, Postgres, MariaDb {
  /** Gives a cell of the current row as UTF-8, or null for NULL. */
  interface Cell {
    byte @Nullable [] read() throws SQLException;
  }

  static Dialect of(String url) {
    return switch (StringUtils.substringBefore(url.startsWith("jdbc:") ? url.substring("jdbc:".length()) : "", ':')) {
      case "sqlite" -> new Sqlite();
      case "postgresql" -> new Postgres();
      case "mariadb", "mysql" -> new MariaDb();
      default -> throw new BadInputException(
          "A database's URL must start with jdbc:sqlite:, jdbc:postgresql:, jdbc:mariadb: or jdbc:mysql:.");
    };
  }

  String exampleUrl();

  /**
   * Null if the driver does not take the URL. A connection for writing waits less than a second for
   * a lock that others would queue behind.
   */
  @Nullable Connection connect(String url, Properties properties, boolean writing) throws SQLException;

  /**
   * Takes over a connection, and gives one that only reads, and sees the database as it is now.
   *
   * @param folder for temporary files
   */
  Connection snapshot(Connection connection, Path folder, Consumer<String> notices) throws SQLException;

  

  /** Ends a connection at once, without fetching the rest of a result. */
  default void abandon(Connection connection) throws SQLException {
    connection.abort(Runnable::run);
  }

  /** Texts are taken as bytes, which spares decoding them. */
  default Cell cell(ResultSet rows, int column) throws SQLException {
    return switch (rows.getMetaData().getColumnType(column)) {
      case Types.VARCHAR, Types.LONGVARCHAR, Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> () -> rows.getBytes(column);
      case Types.BIT, Types.BOOLEAN -> () -> utf8(rows.getObject(column) instanceof Boolean truth ? truth.toString() : rows.getString(column));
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

  /** Whether a statement lost to another client, so that it may succeed when tried again. */
  boolean isContention(SQLException e);

  static void execute(Connection connection, String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  /** The first cell of a query's first row, or empty text. */
  static String ask(Connection connection, String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      return rows.next() ? Objects.toString(rows.getString(1), "") : "";
    }
  }
}
