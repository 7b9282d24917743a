package io.girank.tests.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A database server or PgBouncer on loopback. One of each kind is started on first use, and ends
 * with this JVM.
 */
public final class DatabaseServer {
  public static final String PASSWORD = "s3cret-Pa55";
  static final Map<String, String> ENVIRONMENT = Map.of("GIRANK_DATABASE_PASSWORD", PASSWORD);

  private static final int NOT_INSTALLED = 127;
  private static final Map<String, DatabaseServer> RUNNING = new HashMap<>();

  private final Process process;
  private final int port;
  private final String url;
  private int databases;

  private DatabaseServer(String kind, Object... arguments)
      throws IOException, InterruptedException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    ProcessBuilder script =
        new ProcessBuilder(
            Run.words(
                Inputs.ROOT.resolve("tests/database-server"), kind, port, Run.words(arguments)));
    script.environment().putAll(ENVIRONMENT);
    process = script.redirectErrorStream(true).start();
    BufferedReader printed = process.inputReader(UTF_8);
    url = String.valueOf(printed.readLine());
    if (!url.startsWith("jdbc:")) {
      process.getOutputStream().close();
      String complaint = url + "\n" + printed.lines().collect(Collectors.joining("\n"));
      Inputs.need(process.waitFor() != NOT_INSTALLED, kind);
      throw new IOException(complaint);
    }
  }

  private static synchronized DatabaseServer running(String kind, Object... arguments)
      throws Exception {
    if (!RUNNING.containsKey(kind)) {
      RUNNING.put(kind, new DatabaseServer(kind, arguments));
    }
    return RUNNING.get(kind);
  }

  /** The URL of a PostgreSQL database behind PgBouncer in transaction mode. */
  static String pooled(String url) throws Exception {
    int port = running("postgresql").port;
    return url.replace(":" + port + "/", ":" + running("pgbouncer", port).port + "/");
  }

  /** The URL of a new, empty database. It has no password in it. */
  static synchronized String newDatabase(Engine engine) throws Exception {
    DatabaseServer server = running(engine.name().toLowerCase(Locale.ROOT));
    String name = "site" + ++server.databases;
    try (Connection connection = connect(server.url);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name);
    }
    return server.url.replace("/site?", "/" + name + "?");
  }

  /** A test's own connection. Nothing that it needs to log in is in the URL that girank gets. */
  static Connection connect(String url) throws SQLException {
    return DriverManager.getConnection(
        url.startsWith("jdbc:sqlite:")
            ? url
            : url.replace("jdbc:mysql:", "jdbc:mariadb:")
                + "&allowPublicKeyRetrieval=true&password="
                + PASSWORD);
  }
}
