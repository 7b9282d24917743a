package io.girank.driver.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.util.Properties;
import java.nio.file.Path;
/** MariaDB and MySQL. Only MariaDB runs what stands in a comment that starts with {@code M!}. */
final class MariaDb implements Dialect {
  /** A lock that was not to be had, a deadlock, and a statement that took too long. */
  private static final Set<Integer> CONTENTION = Set.of(1205, 1213, 1969);

  @Override
  public String exampleUrl() {
    return "jdbc:mariadb://localhost/site?user=girank";
  }

  @Override
  public @Nullable Connection connect(String url, Properties properties, boolean writing) throws SQLException {
    properties.putAll(
        Map.of("useCatalogTerm", "SCHEMA", "allowLocalInfile", "false", "tinyInt1isBit", "false",
            "yearIsDateType", "false", "useBulkStmts", "true"));
    Connection connection = new org.mariadb.jdbc.Driver().connect(url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"), properties);
    if (connection != null && writing) {
      // At this level an update locks no gaps, and no rows that it only looks at.
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
      Dialect.execute(connection, "SET lock_wait_timeout = 1, innodb_lock_wait_timeout = 1 /*M! , innodb_lock_wait_timeout = 0 */");
    }
    return connection;
  }

  @Override
  public Connection snapshot(Connection connection, Path folder, Consumer<String> notices) throws SQLException {
    Dialect.execute(connection,
        "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY",
        "START TRANSACTION WITH CONSISTENT SNAPSHOT");
    String locking = Dialect.ask(connection,
        "SELECT GROUP_CONCAT(table_name ORDER BY table_name SEPARATOR ', ') FROM information_schema.tables"
            + " WHERE table_schema = DATABASE() AND engine IN ('MyISAM', 'Aria', 'MEMORY')");
    if (!locking.isEmpty()) {
      notices.accept("These tables have no snapshots, and their writers wait while they are read: "
          + StringUtils.abbreviate(locking, 200) + "; ALTER TABLE ... ENGINE=InnoDB mends that.");
    }
    return connection;
  }

  @Override
  public String quote(String identifier) {
    return '`' + identifier.replace("`", "``") + '`';
  }

  @Override
  public boolean isContention(SQLException e) {
    return CONTENTION.contains(e.getErrorCode());
  }
}
