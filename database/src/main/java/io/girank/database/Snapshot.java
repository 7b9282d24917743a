package io.girank.database;

import io.girank.input.decode.table.SqlRowWriter;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** A database as it was at one moment. All queries see that state, until this is closed. */
public final class Snapshot implements AutoCloseable {
  private static final Pattern QUERY =
      Pattern.compile("(?is)\\s*(\\(|--|/\\*|(select|with|values|table)[\\s(*\"'`]).*");
  private static final int ROWS_PER_FETCH = 2000;
  private static final int ROWS_PER_REPORT = 1 << 16;

  final DatabaseConnection connection;
  private final Database database;
  private final Consumer<String> notices;

  /** Reads the rows of a result, as they arrive. */
  interface Reader {
    void read(ResultSet rows) throws SQLException, IOException;
  }

  public Snapshot(Database database, Consumer<String> notices) throws IOException {
    this.database = database;
    this.notices = notices;
    connection = database.connect();
    try {
      connection.beginSnapshot(notices);
    } catch (SQLException e) {
      close();
      throw database.failure("starting to read", e);
    }
  }

  /** Streams a table or a query into {@code out}, and now and then tells the rows so far. */
  public void copy(String source, SqlRowWriter out, LongConsumer progress) throws IOException {
    try {
      query(
          QUERY.matcher(source).matches()
              ? source
              : "SELECT * FROM " + SqlTable.find(connection, source).sql(),
          rows -> copyRows(rows, out, progress));
    } catch (SQLException e) {
      throw database.failure("reading " + out.name(), e);
    }
  }

  private void copyRows(ResultSet rows, SqlRowWriter out, LongConsumer progress)
      throws SQLException, IOException {
    var cells = new DatabaseConnection.Cell[rows.getMetaData().getColumnCount()];
    for (int column = 1; column <= cells.length; column++) {
      cells[column - 1] = connection.cell(rows, column);
      out.cell(DatabaseConnection.utf8(rows.getMetaData().getColumnLabel(column)));
    }
    out.endRow();
    while (rows.next()) {
      for (DatabaseConnection.Cell cell : cells) {
        out.cell(cell.read());
      }
      out.endRow();
      if (out.rows() % ROWS_PER_REPORT == 0) {
        progress.accept(out.rows());
      }
    }
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof ArrayCell array && array.nulls() > 0) {
        notices.accept(
            String.format(
                Locale.ROOT,
                "Skipped %,d NULL in the arrays of the column '%s'.",
                array.nulls(),
                rows.getMetaData().getColumnLabel(i + 1)));
      }
    }
  }

  /** After a failure the snapshot is closed. */
  void query(String sql, Reader reader) throws SQLException, IOException {
    connection.checkQuery(sql);
    try (Statement statement = connection.jdbc.createStatement()) {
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
      connection.abort();
    } catch (SQLException e) {
      LoggerFactory.getLogger(Snapshot.class)
          .warn("A connection did not close: state {}", e.getSQLState());
    }
  }
}
