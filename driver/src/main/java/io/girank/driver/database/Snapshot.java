package io.girank.driver.database;

import io.girank.driver.runtime.Cleanup;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** A database as it was at one moment. All queries see that state, until this is closed. */
final class Snapshot implements AutoCloseable {
  private static final int ROWS_PER_FETCH = 2000;

  private final Dialect dialect;
  private final Cleanup files;
  private Connection connection;

  /** Reads the rows of a result, as they arrive. */
  interface Reader {
    void read(ResultSet rows) throws SQLException, IOException;
  }

  Snapshot(Database database, Consumer<String> notices) throws IOException {
    dialect = database.dialect();
    connection = database.connect(false);
    files = new Cleanup();
    try {
      connection = dialect.snapshot(connection, files.temporaryFolder(), notices);
    } catch (SQLException e) {
      close();
      throw database.failure("starting to read", e);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** For questions about tables. */
  Connection connection() {
    return connection;
  }

  /** After a failure the snapshot is closed. */
  void query(String sql, Reader reader) throws SQLException, IOException {
    dialect.checkQuery(sql);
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
      LoggerFactory.getLogger(Snapshot.class)
          .warn("A connection did not close: state {}", e.getSQLState());
    }
    files.close();
  }
}
