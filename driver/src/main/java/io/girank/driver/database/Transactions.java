package io.girank.driver.database;

import io.girank.engine.JobFailedException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

/**
 * A connection that writes while others use the database. It gives way to them, and tries again.
 */
final class Transactions implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long LONGEST_RETREAT_MILLIS = 1000;

  private final Dialect dialect;
  private final Connection connection;

  /** A transaction's statements, which may be run more than once. */
  interface Work<T> {
    T run(Connection connection) throws SQLException;
  }

  /** Work that gives nothing back. */
  interface Change {
    void run(Connection connection) throws SQLException;
  }

  Transactions(Database database) {
    dialect = database.dialect();
    connection = database.connect(true);
  }

  /** Runs and commits. */
  <T> T run(Work<T> work) throws SQLException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (long retreat = 10; ; retreat = Math.min(2 * retreat, LONGEST_RETREAT_MILLIS)) {
      try {
        dialect.begin(connection);
        T result = work.run(connection);
        dialect.restoreSettings(connection);
        connection.commit();
        return result;
      } catch (RuntimeException e) {
        rollBack();
        throw e;
      } catch (SQLException e) {
        if (!rollBack() || !dialect.isContention(e) || System.nanoTime() > deadline) {
          throw e;
        }
        sleep(dialect.pause().toMillis() + retreat);
      }
    }
  }

  void execute(Change change) throws SQLException {
    run(
        open -> {
          change.run(open);
          return open;
        });
  }

  /** Lets other writers have their turn. */
  void pause() {
    sleep(dialect.pause().toMillis());
  }

  /** False if the connection is lost. */
  private boolean rollBack() {
    try {
      dialect.restoreSettings(connection);
      connection.rollback();
      return true;
    } catch (SQLException lost) {
      return false;
    }
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new JobFailedException("The export was interrupted.", e);
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
