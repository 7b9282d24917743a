package io.girank.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Writing back while a client works, and being killed in the middle of it. */
@Tag("slow")
abstract class BusySiteCases extends Cases {
  private static final int NODES = 8000;
  private static final List<String> UPDATE = List.of("--update", "page.score", "--key", "name");
  private static final List<String> TABLE = List.of("--table", "ranks", "--overwrite");

  private static Path result;
  private static Map<String, Double> scores;

  BusySiteCases(Engine engine) {
    super(engine);
  }

  @BeforeAll
  static void rank() {
    String links =
        IntStream.range(0, NODES)
            .mapToObj(i -> "n" + i + " n" + i / 3 + "\n")
            .collect(Collectors.joining());
    SharedResult shared = SharedResult.of("pagerank", links, "--top", "all");
    result = shared.folder();
    scores = shared.scores();
  }

  @BeforeEach
  void fill() throws SQLException {
    database.execute(
        "CREATE TABLE page (id INTEGER PRIMARY KEY, name VARCHAR(20), score DOUBLE PRECISION, visits INTEGER)",
        "CREATE TABLE ranks (\"rank\" BIGINT, name TEXT, score DOUBLE PRECISION)",
        "INSERT INTO ranks VALUES (1, 'old', 1)");
    database.insert(
        "page (id, name, visits)", IntStream.range(0, NODES).mapToObj(i -> List.of(i, "n" + i, 0)));
  }

  @Test
  void aClientThatWritesAndReadsThroughoutNeverFailsOrSeesHalfATable() throws Exception {
    CompletableFuture<Run> round =
        CompletableFuture.supplyAsync(
            () -> {
              database.export(result, TABLE).ok();
              return database.export(result, UPDATE);
            });
    int turns = 0;
    for (; !round.isDone(); turns++) {
      database.execute(
          "INSERT INTO page (id, name, visits) VALUES (" + (NODES + turns) + ", 'new', 0)",
          "UPDATE page SET visits = visits + 1 WHERE id = " + turns * 37 % NODES);
      assertThat(database.count("ranks")).isIn(1L, (long) NODES);
      Thread.sleep(5);
    }
    round.get().ok();
    assertThat(database.rows("SELECT sum(visits) FROM page")).containsExactly(List.of("" + turns));
    assertAllSet();
    assertReplaced();
  }

  @Test
  void aKillLeavesTheOldTableWholeAndTheNextExportClearsUp() throws Exception {
    try (TestDatabase holder = holding("UPDATE ranks SET score = 2");
        Launch export = launch(TABLE)) {
      export.await(this::aDraftHasRows);
    }
    assertThat(database.scores("SELECT name, score FROM ranks")).isEqualTo(Map.of("old", 1.0));
    assertThat(database.tables()).hasSize(3);
    database.export(result, TABLE).ok();
    assertReplaced();
  }

  @Test
  void anUpdateThatWasKilledIsFinishedByRunningItAgain() throws Exception {
    try (TestDatabase holder = holding("UPDATE page SET visits = 1 WHERE id = " + (NODES - 1));
        Launch export = launch(UPDATE)) {
      export.await(() -> database.count("page WHERE score > 0") > 0);
    }
    assertThat(database.count("page WHERE score IS NULL")).isPositive();
    assertThat(database.export(result, UPDATE).ok().err())
        .contains("in 8,000 rows; 0 names with no row, 0 rows with no score");
    assertAllSet();
  }

  @Test
  void aRowThatIsRenamedMeanwhileDoesNotGetTheOldNamesScore() throws Exception {
    String rename = "UPDATE page SET name = 'N7999' WHERE id = 7999";
    try (TestDatabase holder = holding(rename);
        Launch export = launch(UPDATE)) {
      export.await(() -> database.count("page WHERE score > 0") > 0);
      holder.execute(engine == Engine.SQLITE ? rename : "COMMIT");
      assertThat(export.end().ok().err()).contains("in 7,999 rows", "changed or deleted");
    }
    assertThat(database.rows("SELECT name FROM page WHERE score IS NULL"))
        .containsExactly(List.of("N7999"));
  }

  /**
   * A client whose open transaction keeps an export from finishing. In SQLite that would keep it
   * from starting, but there it pauses after each batch.
   */
  private TestDatabase holding(String update) throws SQLException {
    TestDatabase holder = database.anotherClient();
    if (engine != Engine.SQLITE) {
      holder.execute("BEGIN", update);
    }
    return holder;
  }

  private Launch launch(List<String> flags) throws IOException {
    return new Launch(
        folder,
        DatabaseServer.ENVIRONMENT,
        Launch.INSTALLED,
        "export",
        result,
        "--to",
        database.urlWithoutPassword,
        flags);
  }

  private boolean aDraftHasRows() throws SQLException {
    Optional<String> draft =
        database.tables().stream().filter(name -> name.startsWith("girank_draft")).findAny();
    return draft.isPresent() && database.count(draft.get()) > 0;
  }

  private void assertAllSet() throws SQLException {
    assertThat(database.scores("SELECT name, score FROM page")).isEqualTo(scores);
  }

  private void assertReplaced() throws SQLException {
    assertThat(database.scores("SELECT name, score FROM ranks")).isEqualTo(scores);
    assertThat(database.tables()).containsExactlyInAnyOrder("page", "ranks");
  }
}
