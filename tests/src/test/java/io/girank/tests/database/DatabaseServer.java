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
import java.sql.Statement;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * MariaDB or PostgreSQL on loopback. One of each is started on first use, and ends with this JVM.
 */
public final class DatabaseServer {
  public static final String PASSWORD = "s3cret-Pa55";
  static final Map<String, String> ENVIRONMENT = Map.of("GIRANK_DATABASE_PASSWORD", PASSWORD);

  private static final int NOT_INSTALLED = 127;
  private static final Map<Engine, DatabaseServer> RUNNING = new EnumMap<>(Engine.class);

  private final Process process;
  private final String url;
  private int databases;

  private DatabaseServer(Engine engine) throws IOException, InterruptedException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String kind = engine.name().toLowerCase(Locale.ROOT);
    ProcessBuilder script =
        new ProcessBuilder(Run.words(Inputs.ROOT.resolve("tests/database-server"), kind, port));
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

  /** The URL of a new, empty database. It has no password in it. */
  static synchronized String newDatabase(Engine engine) throws Exception {
    if (!RUNNING.containsKey(engine)) {
      RUNNING.put(engine, new DatabaseServer(engine));
    }
    DatabaseServer server = RUNNING.get(engine);
    String name = "site" + ++server.databases;
    try (Connection connection = DriverManager.getConnection(server.url + "&password=" + PASSWORD);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name);
    }
    return server.url.replace("/site?", "/" + name + "?");
  }
}
