package io.girank.crawler;

import io.girank.engine.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Tables in an SQLite file, so that a crawl's memory does not grow. For one thread at a time. */
final class SqliteFile implements Closeable {
  private final Path file;
  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  /** Makes a value from the current row. */
  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Takes the current row. */
  interface RowStep<E extends Exception> {
    void take(ResultSet row) throws SQLException, IOException, E;
  }

  SqliteFile(Path file) throws IOException {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    // The query for them stays open after each insert, which rules out VACUUM.
    config.setGetGeneratedKeys(false);
    try {
      connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    } catch (SQLException e) {
      throw failed(e);
    }
  }

  /** Runs statements that take no values. */
  void script(String sql) throws IOException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    } catch (SQLException e) {
      throw failed(e);
    }
  }

  /** Returns the number of rows that it changed. */
  int update(String sql, @Nullable Object... values) throws IOException {
    try {
      return bound(sql, values).executeUpdate();
    } catch (SQLException e) {
      throw failed(e);
    }
  }

  <T> Optional<T> first(Reader<T> reader, String sql, Object... values) throws IOException {
    try (ResultSet rows = bound(sql, values).executeQuery()) {
      return rows.next() ? Optional.of(reader.read(rows)) : Optional.empty();
    } catch (SQLException e) {
      throw failed(e);
    }
  }

  <E extends Exception> void each(String sql, RowStep<E> step, Object... values)
      throws IOException, E {
    try (ResultSet rows = bound(sql, values).executeQuery()) {
      while (rows.next()) {
        step.take(rows);
      }
    } catch (SQLException e) {
      throw failed(e);
    }
  }

  private PreparedStatement bound(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private IOException failed(SQLException e) {
    if (e.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
        || e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code) {
      throw new BadInputException(
          file + " is damaged; delete it, and the crawl fetches everything again.", e);
    }
    return new IOException(file + " cannot be used: " + e.getMessage());
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failed(e);
    }
  }
}
