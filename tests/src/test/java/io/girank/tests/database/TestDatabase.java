package io.girank.tests.database;

import io.girank.tests.Run;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A database of a test's own, and a client's connection to it. */
public final class TestDatabase implements AutoCloseable {
  final Engine engine;
  final String urlWithoutPassword;
  public final String url;
  final Connection connection;

  private TestDatabase(Engine engine, String urlWithoutPassword) throws SQLException {
    this.engine = engine;
    this.urlWithoutPassword = urlWithoutPassword;
    url =
        urlWithoutPassword
            + (engine == Engine.SQLITE ? "" : "&password=" + DatabaseServer.PASSWORD);
    connection = DatabaseServer.connect(urlWithoutPassword);
    execute(engine.sessionSettings().toArray(String[]::new));
  }

  public static TestDatabase empty(Engine engine, Path folder) throws Exception {
    return new TestDatabase(
        engine,
        engine == Engine.SQLITE
            ? "jdbc:sqlite:" + folder.resolve("site.db")
            : DatabaseServer.newDatabase(engine));
  }

  TestDatabase anotherClient() throws SQLException {
    return new TestDatabase(engine, urlWithoutPassword);
  }

  /** Runs girank in this JVM, with {@code --database}. */
  Run girank(Object... arguments) {
    return Run.girank(Run.words(arguments), "--database", url);
  }

  Run export(Path result, Object... flags) {
    return Run.girank("export", result, "--to", url, Run.words(flags));
  }

  void execute(String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  /** Inserts in one transaction. */
  void insert(String into, Stream<? extends List<?>> rows) throws SQLException {
    List<? extends List<?>> all = rows.toList();
    String marks = String.join(", ", Collections.nCopies(all.get(0).size(), "?"));
    connection.setAutoCommit(false);
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO " + into + " VALUES (" + marks + ")")) {
      for (List<?> row : all) {
        for (int i = 0; i < row.size(); i++) {
          insert.setObject(i + 1, row.get(i));
        }
        insert.addBatch();
      }
      insert.executeBatch();
    }
    connection.setAutoCommit(true);
  }

  /** Makes a table of texts from a table with tabs and a header. */
  public void table(String name, String text) throws SQLException {
    List<List<String>> lines = text.lines().map(line -> List.of(line.split("\t"))).toList();
    execute(
        "CREATE TABLE "
            + name
            + lines.get(0).stream()
                .map(column -> '"' + column + "\" VARCHAR(200)")
                .collect(Collectors.joining(", ", " (", ")")));
    insert(name, lines.stream().skip(1));
  }

  /** A query's rows, with each cell as text or null. */
  List<List<String>> rows(String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      List<List<String>> rows = new ArrayList<>();
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          Object cell = result.getObject(i);
          row.add(cell == null ? null : cell.toString());
        }
        rows.add(row);
      }
      return rows;
    }
  }

  long count(String from) throws SQLException {
    return Long.parseLong(rows("SELECT count(*) FROM " + from).get(0).get(0));
  }

  /** The second column by the first, without the rows where it is NULL. */
  public Map<String, Double> scores(String query) throws SQLException {
    return rows(query).stream()
        .filter(row -> row.get(1) != null)
        .distinct()
        .collect(Collectors.toMap(row -> row.get(0), row -> Double.valueOf(row.get(1))));
  }

  List<String> tables() throws SQLException {
    List<String> names = new ArrayList<>();
    try (ResultSet tables =
        connection
            .getMetaData()
            .getTables(connection.getCatalog(), null, "%", new String[] {"TABLE"})) {
      while (tables.next()) {
        names.add(tables.getString("TABLE_NAME"));
      }
    }
    return names;
  }

  /** Has the server end girank's connections to this database. */
  void dropOtherConnections() throws SQLException {
    if (engine == Engine.POSTGRESQL) {
      execute(
          "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'girank'");
      return;
    }
    for (List<String> row :
        rows(
            "SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND id <> CONNECTION_ID()")) {
      execute("KILL " + row.get(0));
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
