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
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** MariaDB and MySQL. Only MariaDB runs what stands in a comment that starts with {@code M!}. */
final class MariaDb implements Dialect {
  /** A lock that was not to be had, a deadlock, and a statement that took too long. */
  private static final Set<Integer> CONTENTION = Set.of(1205, 1213, 1969);

  private static final int CONNECTION_KILLED = 1927;

  @Override
  public String exampleUrl() {
    return "jdbc:mariadb://localhost/site?user=girank";
  }

  @Override
  public @Nullable Connection connect(String url, Properties properties, boolean writing)
      throws SQLException {
    properties.putAll(
        Map.of(
            "useCatalogTerm",
            "SCHEMA",
            "allowLocalInfile",
            "false",
            "tinyInt1isBit",
            "false",
            "yearIsDateType",
            "false",
            "useBulkStmts",
            "true"));
    Connection connection =
        new org.mariadb.jdbc.Driver()
            .connect(url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"), properties);
    if (connection != null && writing) {
      // At this level an update locks no gaps, and no rows that it only looks at.
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      Dialect.execute(
          connection,
          "SET lock_wait_timeout = 1, innodb_lock_wait_timeout = 1 /*M! , innodb_lock_wait_timeout = 0 */");
    }
    return connection;
  }

  @Override
  public Connection snapshot(Connection connection, Path folder, Consumer<String> notices)
      throws SQLException {
    Dialect.execute(
        connection,
        "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY",
        "START TRANSACTION WITH CONSISTENT SNAPSHOT");
    String locking =
        Dialect.ask(
            connection,
            "SELECT GROUP_CONCAT(table_name ORDER BY table_name SEPARATOR ', ') FROM information_schema.tables"
                + " WHERE table_schema = DATABASE() AND engine IN ('MyISAM', 'Aria', 'MEMORY')");
    if (!locking.isEmpty()) {
      notices.accept(
          "These tables have no snapshots, and their writers wait while they are read: "
              + StringUtils.abbreviate(locking, 200)
              + "; ALTER TABLE ... ENGINE=InnoDB mends that.");
    }
    return connection;
  }

  @Override
  public String quote(String identifier) {
    return '`' + identifier.replace("`", "``") + '`';
  }

  @Override
  public boolean isLost(SQLException e) {
    return e.getErrorCode() == CONNECTION_KILLED || Dialect.super.isLost(e);
  }

  @Override
  public boolean isContention(SQLException e) {
    return CONTENTION.contains(e.getErrorCode());
  }

  @Override
  public String type(Output.Type type) {
    return switch (type) {
      case TEXT -> "MEDIUMTEXT";
      case WHOLE -> "BIGINT";
      case REAL -> "DOUBLE";
    };
  }

  @Override
  public String createTable(TableName table, String columns) {
    return Dialect.super.createTable(table, columns)
        + " ENGINE=InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin";
  }

  @Override
  public String createIndex(TableName table, String column) {
    return "CREATE INDEX girank_key ON " + table.sql(this) + " (" + quote(column) + "(191))";
  }

  /** Readers queue behind a renaming that waits for its lock, so it soon gives up. */
  @Override
  public void replace(Connection connection, TableName table, TableName draft, TableName spare)
      throws SQLException {
    Dialect.execute(
        connection,
        "/*M! SET STATEMENT max_statement_time = 0.3 FOR */ RENAME TABLE "
            + table.sql(this)
            + " TO "
            + spare.sql(this)
            + ", "
            + draft.sql(this)
            + " TO "
            + table.sql(this));
  }

  @Override
  public String rename(TableName table, TableName to) {
    return "RENAME TABLE " + table.sql(this) + " TO " + to.sql(this);
  }

  @Override
  public String text(String column) {
    return "CONVERT(" + quote(column) + " USING utf8mb4)";
  }

  @Override
  public String isExactly(String column) {
    return "CAST(" + text(column) + " AS BINARY) = CAST(? AS BINARY)";
  }

  @Override
  public Optional<String> rowAddress() {
    return Optional.empty();
  }
}
