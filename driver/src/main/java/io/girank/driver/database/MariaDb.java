package io.girank.driver.database;

import io.girank.engine.algorithm.Output;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** MariaDB and MySQL. Only MariaDB runs what stands in a comment that starts with {@code M!}. */
final class MariaDb implements Dialect {
  /** A lock that was not to be had, a deadlock, and a statement that took too long. */
  private static final Set<Integer> CONTENTION = Set.of(1205, 1213, 1969);

  /** How MariaDB and MySQL say that each table must have a primary key. */
  private static final Set<Integer> KEY_REQUIRED = Set.of(1173, 3750);

  private static final int CONNECTION_KILLED = 1927;

  /** A query's first word, after any brackets and any comments that the server does not run. */
  private static final Pattern QUERY =
      Pattern.compile(
          "(?is)(?:[\\s(]|(?:--|#)[^\\n]*+|/\\*(?!M?!).*?\\*/)*+(?:select|with|values|table)\\b");

  @Override
  public String exampleUrl() {
    return "jdbc:mariadb://localhost/site?user=girank";
  }

  @Override
  public @Nullable Connection connect(String url, Properties properties, boolean writing)
      throws SQLException {
    properties.put("useCatalogTerm", "SCHEMA");
    properties.put("allowLocalInfile", "false");
    properties.put("tinyInt1isBit", "false");
    properties.put("yearIsDateType", "false");
    properties.put("useBulkStmts", "true");
    properties.put("cachePrepStmts", "false");
    // Without TLS, MySQL's default login encrypts the password with the server's key.
    properties.put("allowPublicKeyRetrieval", "true");
    return new org.mariadb.jdbc.Driver()
        .connect(url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"), properties);
  }

  /**
   * At READ COMMITTED an update locks no gaps, and no rows that it only looks at. But a server that
   * logs statements refuses to write at that level.
   */
  @Override
  public void begin(Connection connection) throws SQLException {
    boolean logsStatements =
        Dialect.ask(connection, "SELECT @@log_bin AND @@binlog_format = 'STATEMENT'").equals("1");
    Dialect.execute(
        connection,
        "SET TRANSACTION ISOLATION LEVEL "
            + (logsStatements ? "REPEATABLE READ" : "READ COMMITTED"),
        "START TRANSACTION",
        "SET lock_wait_timeout = 1, innodb_lock_wait_timeout = 1 /*M! , innodb_lock_wait_timeout = 0 */");
  }

  @Override
  public void restoreSettings(Connection connection) throws SQLException {
    Dialect.execute(
        connection, "SET lock_wait_timeout = DEFAULT, innodb_lock_wait_timeout = DEFAULT");
  }

  @Override
  public Connection snapshot(Connection connection, Path folder, Consumer<String> notices)
      throws SQLException {
    Dialect.execute(
        connection,
        "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ",
        "START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY");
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

  /** A statement such as DROP TABLE would commit the transaction, and then run. */
  @Override
  public void checkQuery(String sql) throws SQLException {
    if (!QUERY.matcher(sql).lookingAt()) {
      throw new SQLException("it is no query; start it with SELECT, WITH, VALUES or TABLE");
    }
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
  public void createDraft(Connection connection, TableName draft, String columns)
      throws SQLException {
    String start = "CREATE TABLE " + draft.sql(this) + " (" + columns;
    String end = ") ENGINE=InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin";
    try {
      Dialect.execute(connection, start + end);
    } catch (SQLException e) {
      if (!KEY_REQUIRED.contains(e.getErrorCode())) {
        throw e;
      }
      Dialect.execute(
          connection, start + ", girank_row BIGINT INVISIBLE AUTO_INCREMENT PRIMARY KEY" + end);
    }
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
  public List<String> automaticTimestamps(Connection connection, TableName table)
      throws SQLException {
    return Dialect.askAll(
        connection,
        "SELECT column_name FROM information_schema.columns"
            + " WHERE table_schema = ? AND table_name = ? AND extra LIKE '%on update%'",
        table.schema(),
        table.name());
  }
}
