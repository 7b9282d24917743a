package io.girank.driver.database;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** SQLite, where one lock covers the whole file. */
final class Sqlite implements Dialect {
  private static final int PATIENCE_MILLIS = 60_000;
  private static final int POLL_MILLIS = 2;
  private static final int WRITER_WAIT_MILLIS = 300;
  private static final int CACHE_KIB = 128 << 10;
  private static final int ALL_PAGES = -1;

  @Override
  public String exampleUrl() {
    return "jdbc:sqlite:site.db";
  }

  @Override
  public @Nullable Connection connect(String url, Properties properties, boolean writing)
      throws SQLException {
    String file = url.substring(JDBC.PREFIX.length()).replaceFirst("\\?.*", "");
    if (!file.startsWith("file:") && !new File(file).isFile()) {
      throw new BadInputException(
          "The SQLite database '" + file + "' does not exist; check the path.");
    }
    SQLiteConfig config = new SQLiteConfig(properties);
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    // Only one thread uses a connection, and the driver locks it besides.
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    config.setBusyTimeout(PATIENCE_MILLIS);
    config.setCacheSize(-CACHE_KIB);
    config.setGetGeneratedKeys(false);
    SQLiteConnection connection = JDBC.createConnection(url, config.toProperties());
    if (writing) {
      // Otherwise the views on a table would follow it when it is renamed.
      Dialect.execute(connection, "PRAGMA legacy_alter_table = ON");
      connection.setBusyTimeout(WRITER_WAIT_MILLIS);
    }
    return connection;
  }

  /**
   * Without a write-ahead log a reader keeps every writer out. So there the queries run on a copy,
   * and writers wait only while it is made.
   */
  @Override
  public Connection snapshot(Connection connection, Path folder, Consumer<String> notices)
      throws SQLException {
    Connection reader = connection;
    if (!Dialect.ask(connection, "PRAGMA journal_mode").equals("wal")) {
      try (connection) {
        reader =
            copy(Dialect.ask(connection, "SELECT file FROM pragma_database_list"), folder, notices);
      }
    }
    Dialect.execute(
        reader, "PRAGMA query_only = ON", "BEGIN", "SELECT count(*) FROM sqlite_master");
    return reader;
  }

  private static Connection copy(String file, Path folder, Consumer<String> notices)
      throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    SQLiteConnection copy =
        JDBC.createConnection(JDBC.PREFIX + folder.resolve("copy.db"), config.toProperties());
    long started = System.nanoTime();
    int code =
        copy.getDatabase()
            .restore("main", file, null, POLL_MILLIS, PATIENCE_MILLIS / POLL_MILLIS, ALL_PAGES);
    if (code != SQLiteErrorCode.SQLITE_OK.code) {
      copy.close();
      throw new SQLException(SQLiteErrorCode.getErrorCode(code).message, null, code);
    }
    double seconds = (System.nanoTime() - started) / 1e9;
    if (seconds > 1) {
      notices.accept(
          String.format(
              Locale.ROOT,
              "Copying %s kept its writers waiting for up to %.1f s; after PRAGMA journal_mode=WAL they need not wait.",
              file,
              seconds));
    }
    Dialect.execute(copy, "PRAGMA cache_size = " + -CACHE_KIB);
    return copy;
  }

  @Override
  public void abandon(Connection connection) throws SQLException {
    if (!connection.isClosed()) {
      ((SQLiteConnection) connection).getDatabase().interrupt();
      connection.close();
    }
  }

  /** A column has no type of its own, and SQLite spells a number if it is asked for the bytes. */
  @Override
  public Cell cell(ResultSet rows, int column) throws SQLException {
    return Dialect.ask(rows.getStatement().getConnection(), "PRAGMA encoding").equals("UTF-8")
        ? () -> rows.getBytes(column)
        : () -> Dialect.utf8(rows.getString(column));
  }

  @Override
  public boolean isContention(SQLException e) {
    return e.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code;
  }

  @Override
  public String type(Output.Type type) {
    return switch (type) {
      case TEXT -> "TEXT";
      case WHOLE -> "INTEGER";
      case REAL -> "REAL";
    };
  }

  @Override
  public void replace(Connection connection, TableName table, TableName draft, TableName spare)
      throws SQLException {
    Dialect.execute(connection, rename(table, spare), rename(draft, table));
  }

  @Override
  public String text(String column) {
    return "CAST(" + quote(column) + " AS TEXT)";
  }

  @Override
  public String isExactly(String column) {
    return text(column) + " = ? COLLATE BINARY";
  }

  /** A primary key may be NULL, or have a collation of its own, so it serves only WITHOUT ROWID. */
  @Override
  public List<String> rowAddress(Connection connection, TableName table) throws SQLException {
    return Dialect.askAll(connection, "SELECT wr FROM pragma_table_list(?)", table.name())
            .contains("1")
        ? primaryKey(connection, table)
        : List.of("_rowid_");
  }

  /** The driver would look for it in the table's definition, and misreads many. */
  @Override
  public List<String> primaryKey(Connection connection, TableName table) throws SQLException {
    return Dialect.askAll(
        connection, "SELECT name FROM pragma_table_info(?) WHERE pk > 0", table.name());
  }

  /** A waiting writer tries the lock every 100 ms. */
  @Override
  public Duration pause() {
    return Duration.ofMillis(120);
  }
}
