package io.girank.database;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** SQLite, where one lock covers the whole file. */
final class Sqlite extends DatabaseConnection {
  private static final int READER_WAIT_MILLIS = 60_000;
  private static final int WRITER_WAIT_MILLIS = 300;
  private static final int POLL_MILLIS = 2;
  private static final int CACHE_KIB = 128 << 10;
  private static final int ALL_PAGES = -1;

  Sqlite(String url) throws SQLException {
    super(open(url));
  }

  private static Connection open(String url) throws SQLException {
    String file = url.substring(JDBC.PREFIX.length()).replaceFirst("\\?.*", "");
    if (!file.startsWith("file:") && !new File(file).isFile()) {
      throw new BadInputException(
          "The SQLite database '" + file + "' does not exist; check the path.");
    }
    SQLiteConfig config = new SQLiteConfig();
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    // Only one thread uses a connection, and the driver locks it besides.
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    config.setBusyTimeout(READER_WAIT_MILLIS);
    config.setCacheSize(-CACHE_KIB);
    config.setGetGeneratedKeys(false);
    return JDBC.createConnection(url, config.toProperties());
  }

  /**
   * Without a write-ahead log a reader keeps every writer out. So there the queries run on a copy,
   * and writers wait only while it is made.
   */
  @Override
  void beginSnapshot(Consumer<String> notices) throws SQLException, IOException {
    if (!queryValue("PRAGMA journal_mode").equals("wal")) {
      moveToCopy(queryValue("SELECT file FROM pragma_database_list"), notices);
    }
    execute("PRAGMA query_only = ON", "BEGIN", "SELECT count(*) FROM sqlite_master");
  }

  private void moveToCopy(String original, Consumer<String> notices)
      throws SQLException, IOException {
    jdbc.close();
    File copy = Files.createTempFile("girank-", ".db").toFile();
    try {
      jdbc = open(JDBC.PREFIX + copy);
      execute("PRAGMA journal_mode = OFF", "PRAGMA synchronous = OFF");
    } finally {
      // Without a name it goes with the connection, even after a kill.
      if (!copy.delete()) {
        copy.deleteOnExit();
      }
    }
    long started = System.nanoTime();
    int polls = READER_WAIT_MILLIS / POLL_MILLIS;
    int code = own().getDatabase().restore("main", original, null, POLL_MILLIS, polls, ALL_PAGES);
    if (code != SQLiteErrorCode.SQLITE_OK.code) {
      throw new SQLException(SQLiteErrorCode.getErrorCode(code).message, null, code);
    }
    double seconds = (System.nanoTime() - started) / 1e9;
    if (seconds > 1) {
      notices.accept(
          String.format(
              Locale.ROOT,
              "Copying %s kept its writers waiting for up to %.1f s; after PRAGMA journal_mode=WAL they need not wait.",
              original,
              seconds));
    }
  }

  private SQLiteConnection own() {
    return (SQLiteConnection) jdbc;
  }

  @Override
  void abort() throws SQLException {
    if (!jdbc.isClosed()) {
      own().getDatabase().interrupt();
      jdbc.close();
    }
  }

  /** A column has no type of its own, and SQLite spells a number if it is asked for the bytes. */
  @Override
  Cell cell(ResultSet rows, int column) throws SQLException {
    return queryValue("PRAGMA encoding").equals("UTF-8")
        ? () -> rows.getBytes(column)
        : () -> utf8(rows.getString(column));
  }

  @Override
  void beginWriting() throws SQLException {
    own().setBusyTimeout(WRITER_WAIT_MILLIS);
    jdbc.setAutoCommit(false);
  }

  /** A waiting writer tries the lock every 100 ms. */
  @Override
  long pauseMillis() {
    return 120;
  }

  @Override
  String type(Output.Type type) {
    return switch (type) {
      case TEXT -> "TEXT";
      case WHOLE -> "INTEGER";
      case REAL -> "REAL";
    };
  }

  @Override
  void replace(SqlTable table, SqlTable draft, SqlTable scratch) throws SQLException {
    rename(table, scratch);
    rename(draft, table);
  }

  /** Without the pragma, the views on a table would follow it to its new name. */
  @Override
  void rename(SqlTable table, SqlTable to) throws SQLException {
    execute("PRAGMA legacy_alter_table = ON");
    super.rename(table, to);
  }

  /** The driver would look for it in the table's definition, and misreads many. */
  @Override
  List<String> primaryKey(SqlTable table) throws SQLException {
    return queryColumn("SELECT name FROM pragma_table_info(?) WHERE pk > 0", table.name());
  }

  /** A primary key may be NULL, or have a collation of its own, so it serves only WITHOUT ROWID. */
  @Override
  List<String> rowId(SqlTable table) throws SQLException {
    return queryValue("SELECT wr FROM pragma_table_list(?)", table.name()).equals("1")
        ? primaryKey(table)
        : List.of("_rowid_");
  }

  @Override
  String isExactly(String column) {
    return text(column) + " = ? COLLATE BINARY";
  }
}
