package io.girank.database;

import io.girank.engine.algorithm.Output;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** MariaDB and MySQL. Only MariaDB runs what stands in a comment that starts with {@code M!}. */
final class MariaDb extends DatabaseConnection {
  /** How MariaDB and MySQL say that each table must have a primary key. */
  private static final String KEY_REQUIRED = "1173|3750";

  /** A query's first word, after any brackets and any comments that the server does not run. */
  private static final Pattern QUERY =
      Pattern.compile(
          "(?is)(?:[\\s(]|(?:--|#)[^\\n]*+|/\\*(?!M?!).*?\\*/)*+(?:select|with|values|table)\\b");

  MariaDb(String url, Properties properties) throws SQLException {
    super(open(url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"), properties));
  }

  private static @Nullable Connection open(String url, Properties properties) throws SQLException {
    properties.put("useCatalogTerm", "SCHEMA");
    properties.put("allowLocalInfile", "false");
    properties.put("tinyInt1isBit", "false");
    properties.put("yearIsDateType", "false");
    properties.put("useBulkStmts", "true");
    properties.put("cachePrepStmts", "false");
    // Without TLS, MySQL's default login encrypts the password with the server's key.
    properties.put("allowPublicKeyRetrieval", "true");
    return new org.mariadb.jdbc.Driver().connect(url, properties);
  }

  @Override
  void beginSnapshot(Consumer<String> notices) throws SQLException {
    execute(
        "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ",
        "START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY");
    String locking =
        queryValue(
            "SELECT GROUP_CONCAT(table_name ORDER BY table_name SEPARATOR ', ') FROM information_schema.tables"
                + " WHERE table_schema = DATABASE() AND engine IN ('MyISAM', 'Aria', 'MEMORY')");
    if (!locking.isEmpty()) {
      notices.accept(
          "These tables have no snapshots, and their writers wait while they are read: "
              + StringUtils.abbreviate(locking, 200)
              + "; ALTER TABLE ... ENGINE=InnoDB mends that.");
    }
  }

  /** A statement such as DROP TABLE would commit the transaction, and then run. */
  @Override
  void checkQuery(String sql) throws SQLException {
    if (!QUERY.matcher(sql).lookingAt()) {
      throw new SQLException("it is no query; start it with SELECT, WITH, VALUES or TABLE");
    }
  }

  /**
   * At READ COMMITTED an update locks no gaps, and no rows that it only looks at. But a server that
   * logs statements refuses to write at that level.
   */
  @Override
  void beginWriting() throws SQLException {
    boolean logsStatements =
        queryValue("SELECT @@log_bin AND @@binlog_format = 'STATEMENT'").equals("1");
    String level = logsStatements ? "REPEATABLE READ" : "READ COMMITTED";
    execute(
        "SET TRANSACTION ISOLATION LEVEL " + level,
        "START TRANSACTION",
        "SET lock_wait_timeout = 1, innodb_lock_wait_timeout = 1 /*M! , innodb_lock_wait_timeout = 0 */");
  }

  @Override
  void restoreSettings() throws SQLException {
    execute("SET lock_wait_timeout = DEFAULT, innodb_lock_wait_timeout = DEFAULT");
  }

  @Override
  String type(Output.Type type) {
    return switch (type) {
      case TEXT -> "MEDIUMTEXT";
      case WHOLE -> "BIGINT";
      case REAL -> "DOUBLE";
    };
  }

  @Override
  void createDraft(SqlTable draft, String columns) throws SQLException {
    String start = "CREATE TABLE " + draft.sql() + " (" + columns;
    String end = ") ENGINE=InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin";
    try {
      execute(start + end);
    } catch (SQLException e) {
      if (!Vendor.hasCode(e, KEY_REQUIRED)) {
        throw e;
      }
      execute(start + ", girank_row BIGINT INVISIBLE AUTO_INCREMENT PRIMARY KEY" + end);
    }
  }

  @Override
  String textIndex(String column) {
    return "(" + quote(column) + "(191))";
  }

  /** Readers queue behind a renaming that waits for its lock, so it soon gives up. */
  @Override
  void replace(SqlTable table, SqlTable draft, SqlTable scratch) throws SQLException {
    execute(
        "/*M! SET STATEMENT max_statement_time = 0.3 FOR */ RENAME TABLE %s TO %s, %s TO %1$s"
            .formatted(table.sql(), scratch.sql(), draft.sql()));
  }

  @Override
  void rename(SqlTable table, SqlTable to) throws SQLException {
    execute("RENAME TABLE " + table.sql() + " TO " + to.sql());
  }

  @Override
  List<String> automaticTimestamps(SqlTable table) throws SQLException {
    return queryColumn(
        "SELECT column_name FROM information_schema.columns"
            + " WHERE table_schema = ? AND table_name = ? AND extra LIKE '%on update%'",
        table.schema(), table.name());
  }

  @Override
  String quote(String identifier) {
    return '`' + identifier.replace("`", "``") + '`';
  }

  @Override
  String text(String column) {
    return "CONVERT(" + quote(column) + " USING utf8mb4)";
  }

  @Override
  String isExactly(String column) {
    return "CAST(" + text(column) + " AS BINARY) = CAST(? AS BINARY)";
  }
}
