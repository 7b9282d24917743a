package io.girank.driver.database;

import io.girank.engine.algorithm.Output;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.Parser;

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
    properties.put("ApplicationName", "girank");
    properties.put("tcpKeepAlive", "true");
    properties.put("loginTimeout", "30");
    properties.put("stringtype", "unspecified");
    properties.put("reWriteBatchedInserts", "true");
    // With these two the driver sends no SET, and prepares no statement under a name.
    properties.put("assumeMinServerVersion", "10");
    properties.put("prepareThreshold", "0");
    return new org.postgresql.Driver().connect(url, properties);
  }

  @Override
  public void begin(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    // Shorter than the wait before a deadlock is looked for, so that we give way and not the site.
    Dialect.execute(
        connection,
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '300ms'");
  }

  /**
   * The driver streams a result only within a transaction, and names the statement to do so. The
   * transaction is never ended, so a pooler closes the server's connection along with ours.
   */
  @Override
  public Connection snapshot(Connection connection, Path folder, Consumer<String> notices)
      throws SQLException {
    connection.setAutoCommit(false);
    Dialect.execute(
        connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY", "SELECT 1");
    return connection;
  }

  /** The driver would run them all. */
  @Override
  public void checkQuery(String sql) throws SQLException {
    if (Parser.parseJdbcSql(sql, true, false, true, false, false).size() > 1) {
      throw new SQLException("it goes on after a semicolon; give one query");
    }
  }

  @Override
  public List<@Nullable String> searchPath(Connection connection) throws SQLException {
    return new ArrayList<>(Dialect.askAll(connection, "SELECT unnest(current_schemas(false))"));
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

  /** A publication of all tables leaves this kind out; a subscriber would stop at its rows. */
  @Override
  public void createDraft(Connection connection, TableName draft, String columns)
      throws SQLException {
    Dialect.execute(connection, "CREATE UNLOGGED TABLE " + draft.sql(this) + " (" + columns + ")");
  }

  /**
   * A published table's rows can be deleted only if it has a replica identity. Giving it one keeps
   * readers out, so that is not left to the long transaction that refills it.
   */
  @Override
  public void prepareToPublish(Connection connection, TableName table, TableName draft, long rows)
      throws SQLException {
    // A crash empties the draft, and a pooler may hide the crash.
    if (Long.parseLong(Dialect.ask(connection, "SELECT count(*) FROM " + draft.sql(this)))
        != rows) {
      throw new SQLException("the draft has lost rows; run it again", "58000");
    }
    if (publications(connection, table).isEmpty()) {
      return;
    }
    if (!hasSameColumns(connection, table, draft)) {
      throw new SQLException(
          "it is in the publication "
              + publications(connection, table).get(0)
              + ", whose subscribers expect other columns than this result's; name another table");
    }
    String unidentified =
        "SELECT 1 FROM pg_class WHERE oid = CAST(? AS regclass) AND relreplident <> 'f'"
            + " AND pg_get_replica_identity_index(oid) IS NULL";
    if (!Dialect.askAll(connection, unidentified, table.sql(this)).isEmpty()) {
      Dialect.execute(connection, "ALTER TABLE " + table.sql(this) + " REPLICA IDENTITY FULL");
    }
  }

  private static List<String> publications(Connection connection, TableName table)
      throws SQLException {
    return Dialect.askAll(
        connection,
        "SELECT pubname FROM pg_publication_tables WHERE schemaname = ? AND tablename = ?",
        table.schema(),
        table.name());
  }

  private boolean hasSameColumns(Connection connection, TableName table, TableName draft)
      throws SQLException {
    return table.columns(connection, this).equals(draft.columns(connection, this));
  }

  @Override
  public void publish(Connection connection, TableName draft, TableName table) throws SQLException {
    Dialect.execute(
        connection, "ALTER TABLE " + draft.sql(this) + " SET LOGGED", rename(draft, table));
  }

  /**
   * Grants and views belong to a table and not to its name, so one with the right columns stays.
   */
  @Override
  public void replace(Connection connection, TableName table, TableName draft, TableName spare)
      throws SQLException {
    String name = table.sql(this);
    if (hasSameColumns(connection, table, draft)) {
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
      // This writes the whole draft again, so it comes before the lock on the table.
      publish(connection, draft, spare);
      Dialect.execute(connection, "DROP TABLE " + name, rename(spare, table));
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
  public List<String> rowAddress(Connection connection, TableName table) throws SQLException {
    List<String> primary = primaryKey(connection, table);
    return primary.isEmpty() ? List.of("ctid") : primary;
  }
}
