package io.girank.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.ManualExample;
import io.girank.tests.Run;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs the manual's page on a live site, with free ports and each kind of database in place of its
 * own.
 */
@Tag("slow")
class LiveSiteTest {
  private static final String PAGES_PORT = "8765";
  private static final String SEARCH_PORT = "8766";
  private static final Path REFRESH = Launch.INSTALLED.resolveSibling("../conf/refresh.sh");

  @TempDir Path folder;
  private final Map<String, String> replacements = new LinkedHashMap<>();
  private final List<Launch> servers = new ArrayList<>();

  @AfterEach
  void stopServers() {
    servers.forEach(Launch::close);
  }

  @Test
  void onSqliteEveryCommandPrintsWhatThePageShows() throws Exception {
    try (TestDatabase database = TestDatabase.empty(Engine.SQLITE, folder)) {
      for (ManualExample example : page(database)) {
        example.check(run(example.command()));
      }
      assertThat(database.count("DOCUMENT WHERE adapted_page_rank > 0 AND social_page_rank > 0"))
          .isEqualTo(6);
      assertThat(database.count("\"USER\" WHERE adapted_page_rank > 0")).isEqualTo(4);
      assertThat(database.rows("SELECT tag FROM TAG WHERE adapted_page_rank IS NULL"))
          .containsExactly(List.of("unused"));
    }
    assertThat(servers.get(0).errSoFar())
        .as("tomorrow fetches only what is new")
        .containsOnlyOnce("GET /rye.html");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "POSTGRESQL"})
  void withLastFmLoadedTheDatabaseGetsTheRanksOfTheFiles(Engine engine) throws Exception {
    LastFm lastFm = new LastFm();
    try (TestDatabase database = TestDatabase.empty(engine, folder)) {
      for (ManualExample example : page(database)) {
        String printed = run(example.command());
        if (example.command().contains("schema.sql")) {
          lastFm.load(database, "http://127.0.0.1:" + replacements.get(PAGES_PORT));
        } else if (example.shown().contains("Dark rye")) {
          example.check(printed);
        }
      }
      lastFm.assertRanked(database, folder);
    }
  }

  @Test
  void aRoundStopsAtAStepThatFails() throws Exception {
    List<String> round = Run.words(REFRESH, "jdbc:sqlite:absent.db", "round");
    new Launch(folder, Map.of(), round).end().refused("absent.db");
    assertThat(folder.resolve("round/graph")).doesNotExist();
  }

  private List<ManualExample> page(TestDatabase database) throws IOException {
    try (ServerSocket pages = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket search = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      replacements.put(PAGES_PORT, String.valueOf(pages.getLocalPort()));
      replacements.put(SEARCH_PORT, String.valueOf(search.getLocalPort()));
    }
    Path rows =
        Inputs.file(
            folder, replace(Files.readString(Inputs.ROOT.resolve("examples/site/rows.sql"))));
    replacements.put("examples/site/rows.sql", rows.toString());
    replacements.put("examples/", Inputs.ROOT + "/examples/");
    replacements.put(
        "jdbc:sqlite:/tmp/girank-demo/site.db", "'" + database.urlWithoutPassword + "'");
    replacements.put("sqlite3 /tmp/girank-demo/site.db", client(database));
    replacements.put("/tmp/girank-demo", folder.toString());
    replacements.put("./girank", Launch.INSTALLED.toString());
    replacements.put("conf/refresh.sh", REFRESH.toString());
    return ManualExample.in(replace(Files.readString(Inputs.ROOT.resolve("docs/live-site.md"))));
  }

  /** In one pass, so that no replacement is replaced again. */
  private String replace(String text) {
    return Pattern.compile(
            replacements.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")))
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(replacements.get(found.group())));
  }

  private static String client(TestDatabase database) {
    String address = database.url.substring("jdbc:".length());
    return switch (database.engine) {
      case SQLITE -> "sqlite3 " + address.substring("sqlite:".length());
      case POSTGRESQL -> "psql --no-psqlrc --set ON_ERROR_STOP=1 '" + address + "'";
      case MARIADB, MYSQL -> {
        URI uri = URI.create(address);
        yield String.format(
            Locale.ROOT,
            "mariadb --no-defaults -h %s -P %d -u girank -p%s %s",
            uri.getHost(),
            uri.getPort(),
            DatabaseServer.PASSWORD,
            uri.getPath().substring(1));
      }
    };
  }

  private String run(String command) throws Exception {
    for (String program : List.of("sqlite3", "python3", "curl")) {
      if (command.contains(program + " ")) {
        Inputs.need(shell("command -v " + program).end().status() == 0, program);
      }
    }
    if (!command.endsWith("&")) {
      return shell(command).end().ok().out();
    }
    Launch server = shell(command.substring(0, command.length() - 1));
    servers.add(server);
    int port = Integer.parseInt(replacements.get(servers.size() == 1 ? PAGES_PORT : SEARCH_PORT));
    server.await(() -> listens(port));
    return "";
  }

  private Launch shell(String command) throws IOException {
    Map<String, String> environment = new HashMap<>(DatabaseServer.ENVIRONMENT);
    environment.put("no_proxy", "127.0.0.1");
    return new Launch(folder, environment, "bash", "-o", "pipefail", "-c", command);
  }

  private static boolean listens(int port) {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
