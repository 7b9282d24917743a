package io.girank.driver.database;

import io.girank.engine.algorithm.Output;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** PostgreSQL. */
final class Postgres implements Dialect {
  /** A lock that was not to be had, a deadlock, and a conflict between transactions. */
  private static final Set<String> CONTENTION = Set.of("55P03", "40P01", "40001");

  @Override
  public String exampleUrl() {
    return "jdbc:postgresql://localhost/site?user=girank";
  }

  @Override
  public @Nullable Connection connect(String url, Properties properties, boolean writing)
      throws SQLException {
    properties.putAll(
        Map.of(
            "ApplicationName",
            "girank",
            "tcpKeepAlive",
            "true",
            "loginTimeout",
            "30",
            "stringtype",
            "unspecified",
            "reWriteBatchedInserts",
            "true"));
    Connection connection = new org.postgresql.Driver().connect(url, properties);
    if (connection != null && writing) {
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      // Shorter than the wait before a deadlock is looked for, so that we give way and not the
      // site.
      Dialect.execute(connection, "SET lock_timeout = '300ms'");
    }
    return connection;
  }

  /** The driver streams a result only within a transaction. */
  @Override
  public Connection snapshot(Connection connection, Path folder, Consumer<String> notices)
      throws SQLException {
    Dialect.execute(
        connection,
        "SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
    connection.setAutoCommit(false);
    Dialect.execute(connection, "SELECT 1");
    return connection;
  }

  @Override
  public boolean isContention(SQLException e) {
    return CONTENTION.contains(String.valueOf(e.getSQLState()));
  }

  @Override
  public String type(Output.Type type) {
    return switch (type) {
      case TEXT -> "text";
      case WHOLE -> "bigint";
      case REAL -> "double precision";
    };
  }

  /** A B-tree refuses long texts. */
  @Override
  public String indexMethod() {
    return "USING hash";
  }

  /**
   * Grants and views belong to a table and not to its name, so one with the right columns stays.
   */
  @Override
  public void replace(Connection connection, TableName table, TableName draft, TableName spare)
      throws SQLException {
    String name = table.sql(this);
    if (table.columns(connection, this).equals(draft.columns(connection, this))) {
      String columns =
          draft.columns(connection, this).keySet().stream()
              .map(this::quote)
              .collect(Collectors.joining(", "));
      Dialect.execute(
          connection,
          // This lock keeps out a second export, but no reader or writer.
          "LOCK TABLE " + name + " IN SHARE UPDATE EXCLUSIVE MODE",
          "DELETE FROM " + name,
          "INSERT INTO "
              + name
              + " ("
              + columns
              + ") SELECT "
              + columns
              + " FROM "
              + draft.sql(this));
    } else {
      Dialect.execute(connection, "DROP TABLE " + name, rename(draft, table));
    }
  }

  @Override
  public String text(String column) {
    return "CAST(" + quote(column) + " AS text)";
  }

  @Override
  public String isExactly(String column) {
    return text(column) + " COLLATE \"C\" = ?";
  }

  @Override
  public Optional<String> rowAddress() {
    return Optional.of("ctid");
  }
}
