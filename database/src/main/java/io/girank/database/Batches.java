package io.girank.database;

import java.sql.BatchUpdateException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs one statement for many rows, in transactions sized to end in a fifth of a second. */
final class Batches {
  private static final double TARGET_NANOS = 2e8;
  private static final int FIRST_ROWS = 16;
  private static final int MOST_ROWS = 50_000;

  private final Transactions transactions;
  private final String sql;
  private final List<Object[]> waiting = new ArrayList<>();
  private int size = FIRST_ROWS;
  private long started;
  private long missed;

  Batches(Transactions transactions, String sql) {
    this.transactions = transactions;
    this.sql = sql;
  }

  /** Takes the values to bind. */
  void add(Object[] row) throws SQLException {
    waiting.add(row);
    while (waiting.size() >= size) {
      send();
    }
  }

  /** Sends the rest. Gives the number of rows for which the database says that nothing matched. */
  long finish() throws SQLException {
    while (!waiting.isEmpty()) {
      send();
    }
    return missed;
  }

  private void send() throws SQLException {
    int planned = size;
    Sent sent = transactions.call(this::attempt);
    double fitting = sent.rows() * TARGET_NANOS / (double) (System.nanoTime() - started);
    int most = Math.min(2 * planned, MOST_ROWS);
    size = (int) Math.max(1, Math.min(Math.max(fitting, planned / 4.0), most));
    missed += sent.missed();
    waiting.subList(0, sent.rows()).clear();
    transactions.pause(0);
  }

  private record Sent(int rows, long missed) {}

  private Sent attempt() throws SQLException {
    started = System.nanoTime();
    List<Object[]> rows = waiting.subList(0, Math.min(size, waiting.size()));
    // If this attempt meets another client's lock, a smaller one is less likely to.
    size = Math.max(1, size / 2);
    try (PreparedStatement statement = transactions.connection.prepareBatch(sql)) {
      for (Object[] row : rows) {
        for (int i = 0; i < row.length; i++) {
          statement.setObject(i + 1, row[i]);
        }
        statement.addBatch();
      }
      return new Sent(rows.size(), missed(statement.executeBatch(), statement));
    } catch (BatchUpdateException e) {
      throw unwrapped(e);
    }
  }

  /** MariaDB's driver may wrap a failure twice, and then gives the wrappers no state. */
  static SQLException unwrapped(SQLException e) {
    return e instanceof BatchUpdateException && e.getCause() instanceof SQLException cause
        ? unwrapped(cause)
        : e;
  }

  /** For a batch that it ran in bulk, MariaDB gives totals in place of a count for each row. */
  private static long missed(int[] counts, PreparedStatement statement) throws SQLException {
    if (counts[0] != PreparedStatement.SUCCESS_NO_INFO || statement.getUpdateCount() < 0) {
      return Arrays.stream(counts).filter(count -> count == 0).count();
    }
    long matched = 0;
    for (int total = statement.getUpdateCount(); total >= 0; total = statement.getUpdateCount()) {
      matched += total;
      statement.getMoreResults();
    }
    return Math.max(0, counts.length - matched);
  }
}
