package io.girank.database;

import io.girank.engine.algorithm.Output;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;
import org.postgresql.core.Parser;

/** PostgreSQL. */
final class Postgres extends DatabaseConnection {
  Postgres(String url, Properties properties) throws SQLException {
    super(open(url, properties));
  }

  private static @Nullable Connection open(String url, Properties properties) throws SQLException {
    properties.put("ApplicationName", "girank");
    properties.put("tcpKeepAlive", "true");
    properties.put("loginTimeout", "30");
    properties.put("stringtype", "unspecified");
    properties.put("reWriteBatchedInserts", "true");
    // With these the driver sends no SET, and keeps no statement on the server once it is closed.
    properties.put("assumeMinServerVersion", "10");
    properties.put("prepareThreshold", "0");
    properties.put("preparedStatementCacheQueries", "0");
    return new org.postgresql.Driver().connect(url, properties);
  }

  /**
   * The driver streams a result only within a transaction, and names the statement to do so. The
   * transaction is never ended, so a pooler closes the server's connection along with ours.
   */
  @Override
  void beginSnapshot(Consumer<String> notices) throws SQLException {
    jdbc.setAutoCommit(false);
    execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY", "SELECT 1");
  }

  /** The driver would run every statement. */
  @Override
  void checkQuery(String sql) throws SQLException {
    if (Parser.parseJdbcSql(sql, true, false, true, false, false).size() > 1) {
      throw new SQLException("it goes on after a semicolon; give one query");
    }
  }

  @Override
  void beginWriting() throws SQLException {
    jdbc.setAutoCommit(false);
    // Shorter than the wait before a deadlock is looked for, so that we give way and not the site.
    execute("SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '300ms'");
  }

  /** An update without a name is planned for each row. Inserts are joined into few statements. */
  @Override
  PreparedStatement prepareBatch(String sql) throws SQLException {
    PreparedStatement statement = super.prepareBatch(sql);
    statement.unwrap(PGStatement.class).setPrepareThreshold(sql.startsWith("UPDATE") ? 1 : 0);
    return statement;
  }

  @Override
  String type(Output.Type type) {
    return switch (type) {
      case TEXT -> "text";
      case WHOLE -> "bigint";
      case REAL -> "double precision";
    };
  }

  /** A publication of all tables leaves this kind out; a subscriber would stop at its rows. */
  @Override
  void createDraft(SqlTable draft, String columns) throws SQLException {
    execute("CREATE UNLOGGED TABLE " + draft.sql() + " (" + columns + ")");
  }

  /** A B-tree refuses long texts. */
  @Override
  String textIndex(String column) {
    return "USING hash " + super.textIndex(column);
  }

  /**
   * A published table's rows can be deleted only if it has a replica identity. Giving it one keeps
   * readers out, so that is not left to the long transaction that refills it.
   */
  @Override
  void prepareToPublish(SqlTable table, SqlTable draft, long rows) throws SQLException {
    // A crash empties the draft, and a pooler may hide the crash.
    if (Long.parseLong(queryValue("SELECT count(*) FROM " + draft.sql())) != rows) {
      throw new SQLException("the draft has lost rows; run it again", "58000");
    }
    String publication =
        queryValue(
            "SELECT pubname FROM pg_publication_tables WHERE schemaname = ? AND tablename = ?",
            table.schema(),
            table.name());
    if (publication.isEmpty()) {
      return;
    }
    if (!table.columns().equals(draft.columns())) {
      throw new SQLException(
          "it is in the publication "
              + publication
              + ", whose subscribers expect other columns than this result's; name another table");
    }
    String unidentified =
        "SELECT 1 FROM pg_class WHERE oid = CAST(? AS regclass) AND relreplident <> 'f'"
            + " AND pg_get_replica_identity_index(oid) IS NULL";
    if (!queryValue(unidentified, table.sql()).isEmpty()) {
      execute("ALTER TABLE " + table.sql() + " REPLICA IDENTITY FULL");
    }
  }

  @Override
  void publish(SqlTable draft, SqlTable table) throws SQLException {
    execute("ALTER TABLE " + draft.sql() + " SET LOGGED");
    rename(draft, table);
  }

  /** Grants and views belong to a table, not to its name, so one with the right columns stays. */
  @Override
  void replace(SqlTable table, SqlTable draft, SqlTable scratch) throws SQLException {
    if (table.columns().equals(draft.columns())) {
      String columns =
          draft.columns().keySet().stream().map(this::quote).collect(Collectors.joining(", "));
      execute(
          // This lock keeps out a second export, but no reader or writer.
          "LOCK TABLE " + table.sql() + " IN SHARE UPDATE EXCLUSIVE MODE",
          "DELETE FROM " + table.sql(),
          "INSERT INTO %s (%s) SELECT %<s FROM %s".formatted(table.sql(), columns, draft.sql()));
    } else {
      // This writes the whole draft again, so it comes before the lock on the table.
      publish(draft, scratch);
      execute("DROP TABLE " + table.sql());
      rename(scratch, table);
    }
  }

  @Override
  List<String> searchPath() throws SQLException {
    return queryColumn("SELECT unnest(current_schemas(false))");
  }

  @Override
  List<String> rowId(SqlTable table) throws SQLException {
    List<String> primary = primaryKey(table);
    return primary.isEmpty() ? List.of("ctid") : primary;
  }

  @Override
  String isExactly(String column) {
    return text(column) + " COLLATE \"C\" = ?";
  }
}
