package io.girank.database;

import io.girank.engine.JobFailedException;
import java.sql.SQLException;
import java.time.Duration;

/** Writes while others use the database. It gives way to them, and tries again. */
final class Transactions implements AutoCloseable {
  private static final Duration RETRY_TIME = Duration.ofSeconds(60);
  private static final long LONGEST_BACKOFF_MILLIS = 1000;

  final DatabaseConnection connection;
  private final Vendor vendor;

  /** A transaction's statements, which may be run more than once. */
  interface Work<T> {
    T call() throws SQLException;
  }

  /** Work that gives nothing back. */
  interface Change {
    void run() throws SQLException;
  }

  Transactions(Database database) {
    vendor = database.vendor;
    connection = database.connect();
  }

  /** Runs and commits. */
  <T> T call(Work<T> work) throws SQLException {
    long deadline = System.nanoTime() + RETRY_TIME.toNanos();
    for (long backoff = 10; ; backoff = Math.min(2 * backoff, LONGEST_BACKOFF_MILLIS)) {
      try {
        connection.beginWriting();
        T result = work.call();
        connection.restoreSettings();
        connection.jdbc.commit();
        return result;
      } catch (RuntimeException e) {
        rollBack();
        throw e;
      } catch (SQLException e) {
        if (!rollBack() || !vendor.isConflict(e) || System.nanoTime() > deadline) {
          throw e;
        }
        pause(backoff);
      }
    }
  }

  void run(Change change) throws SQLException {
    call(
        () -> {
          change.run();
          return change;
        });
  }

  /** False if the connection is lost. */
  private boolean rollBack() {
    try {
      connection.restoreSettings();
      connection.jdbc.rollback();
      return true;
    } catch (SQLException lost) {
      return false;
    }
  }

  /** Lets other writers have their turn. */
  void pause(long extraMillis) {
    try {
      Thread.sleep(connection.pauseMillis() + extraMillis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new JobFailedException("The export was interrupted.", e);
    }
  }

  @Override
  public void close() throws SQLException {
    connection.jdbc.close();
  }
}
