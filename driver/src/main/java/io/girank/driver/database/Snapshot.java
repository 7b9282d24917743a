package io.girank.driver.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.ResultSet;
import java.sql.Statement;
import java.nio.file.Path;
/** A database as it was at one moment. All queries see that state, until this is closed. */
final class Snapshot implements AutoCloseable {
  private static final int ROWS_PER_FETCH = 2000;

  private final Dialect dialect;
  private Connection connection;

  /** Reads the rows of a result, as they arrive. */
  interface Reader {
    void read(ResultSet rows) throws SQLException, IOException;
  }

  /** {@code folder} takes temporary files. */
  Snapshot(Database database, Path folder, Consumer<String> notices) {
    dialect = database.dialect();
    connection = database.connect(false);
    try {
      connection = dialect.snapshot(connection, folder, notices);
    } catch (SQLException e) {
      close();
      throw database.failure("starting to read", e);
    }
  }

  /** For questions about tables. */
  Connection connection() {
    return connection;
  }

  /** After a failure the snapshot is closed. */
  void query(String sql, Reader reader) throws SQLException, IOException {
    try (Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      statement.setFetchSize(ROWS_PER_FETCH);
      try {
        reader.read(statement.executeQuery(sql));
      } catch (SQLException | IOException | RuntimeException e) {
        // Closing the statement first would fetch all that is left.
        close();
        throw e;
      }
    }
  }

  @Override
  public void close() {
    try {
      dialect.abandon(connection);
    } catch (SQLException e) {
      LoggerFactory.getLogger(Snapshot.class).warn("A connection did not close: state {}", e.getSQLState());
    }
  }
}
