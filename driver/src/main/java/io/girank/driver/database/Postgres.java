package io.girank.driver.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.nio.file.Path;
/** PostgreSQL. */
final class Postgres implements Dialect {
  /** A lock that was not to be had, a deadlock, and a conflict between transactions. */
  private static final Set<String> CONTENTION = Set.of("55P03", "40P01", "40001");

  @Override
  public String exampleUrl() {
    return "jdbc:postgresql://localhost/site?user=girank";
  }

  @Override
  public @Nullable Connection connect(String url, Properties properties, boolean writing) throws SQLException {
    properties.putAll(
        Map.of("ApplicationName", "girank", "tcpKeepAlive", "true", "loginTimeout", "30",
            "stringtype", "unspecified", "reWriteBatchedInserts", "true"));
    Connection connection = new org.postgresql.Driver().connect(url, properties);
    if (connection != null && writing) {
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      Dialect.execute(connection, "SET lock_timeout = '300ms'");
    }
    return connection;
  }

  /** The driver streams a result only within a transaction. */
  @Override
  public Connection snapshot(Connection connection, Path folder, Consumer<String> notices) throws SQLException {
    Dialect.execute(connection, "SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
    connection.setAutoCommit(false);
    Dialect.execute(connection, "SELECT 1");
    return connection;
  }

  @Override
  public boolean isContention(SQLException e) {
    return CONTENTION.contains(String.valueOf(e.getSQLState()));
  }
}
