package io.girank.tests.database;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.api.event.Listener;
import io.girank.pagerank.PageRank;
import io.girank.tests.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code sql:} inputs, against the same rows in files. */
abstract class ReadingCases extends Cases {
  ReadingCases(Engine engine) {
    super(engine);
  }

  @Test
  void aTableCalledUserRanksAsItsFileDoes() throws Exception {
    database.table("\"USER\"", TAGS);
    Run run = database.girank("adaptedrank", "sql:user", "--top", "all");
    run.isLike(SharedResult.of("adaptedrank", TAGS, "--top", "all").printed());
    assertThat(run.err()).contains("Fetched 6 rows of sql:user");
  }

  @Test
  void aQueryGivesNumbersAsNamesAndAsWeights() throws Exception {
    database.execute(
        "CREATE TABLE trips (km DOUBLE PRECISION, b BIGINT, a CHAR(9))",
        "INSERT INTO trips VALUES (0.5, 9007199254740993, '1'), (1e-9, 2, '1'), (3e20, 1, '2')");
    database
        .girank(
            "pagerank",
            "sql:-- all\n/* trips */ select km AS weight, b AS target, a AS source\nFROM trips;",
            "--weighted")
        .isLike(
            girank("pagerank", file("1 9007199254740993 0.5\n1 2 1e-9\n2 1 3e20\n"), "--weighted"));
  }

  @Test
  void aCellIsOneNameWhateverItHolds() throws Exception {
    List<String> names =
        List.of(
            "'); DROP TABLE t; --",
            "\"a\"",
            "#b",
            "%c",
            "d,e;f|g",
            "h\ti",
            "j\nk",
            "\\N",
            "NULL",
            "source",
            "[l, m]",
            "ビール😀",
            " n ",
            "n",
            "N");
    database.execute("CREATE TABLE t (source VARCHAR(99), target VARCHAR(99))");
    database.insert(
        "t",
        IntStream.range(0, names.size())
            .mapToObj(i -> List.of(names.get(i), names.get((i + 1) % names.size()))));
    List<String> read = new ArrayList<>();
    try (Runner runner =
            Runner.builder().database(database.urlWithoutPassword, DatabaseServer.PASSWORD).open();
        Result result = runner.run(Job.of(PageRank.ALGORITHM, "sql:t"))) {
      result.forEach(row -> read.add(row.name()));
    }
    assertThat(read).containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void aNullIsABrokenRow() throws Exception {
    database.table("t", TAGS);
    database.execute(
        "INSERT INTO t VALUES ('ana', NULL, 'r9'), (NULL, 'web', 'r1'), ('dev', 'web', NULL)");
    Path out = folder.resolve("out");
    Run run = database.girank("socialrank", "sql:t", "--top", "all", "-o", out);
    run.isLike(SharedResult.of("socialrank", TAGS, "--top", "all").printed());
    assertThat(run.err()).contains("Skipped 3 broken");
    assertThat(Files.readString(out.resolve("rejected.tsv"))).contains("sql:t", "NULL");
    database.girank("socialrank", "sql:t", "--strict").refused("sql:t", "row 7", "NULL");
  }

  @Test
  void allInputsOfARunShowOneMomentAndAWriterNeedNotWaitForTheLast() throws Exception {
    database.table("early", "source\ttarget\na\tb\n");
    database.table("late", "source\ttarget\nb\tc\n");
    Listener writer =
        new Listener() {
          @Override
          public void message(String sentence) {
            if (sentence.contains("of sql:early")) {
              assertThatCode(
                      () ->
                          database.execute(
                              "INSERT INTO early VALUES ('x', 'y')",
                              "UPDATE late SET target = 'z'"))
                  .doesNotThrowAnyException();
            }
          }
        };
    List<String> read = new ArrayList<>();
    try (Runner runner = Runner.builder().database(database.url).open();
        Result result =
            runner.run(Job.of(PageRank.ALGORITHM, "sql:early", "sql:late").listener(writer))) {
      result.forEach(row -> read.add(row.name()));
    }
    assertThat(read).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(database.rows("SELECT target FROM late")).containsExactly(List.of("z"));
  }

  @Test
  void whatIsMissingOrWrongIsNamedInOneLine() throws Exception {
    database.table("links", LINKS);
    inOneLine(database.girank("pagerank", "sql:lnks")).refused("no table 'lnks'", "links");
    inOneLine(database.girank("pagerank", "sql:SELECT * FROM lnks")).refused("lnks");
    inOneLine(database.girank("pagerank", "sql:SELECT source, nope FROM links")).refused("nope");
    Run empty = database.girank("pagerank", "sql:SELECT * FROM links WHERE 1 = 0");
    empty.refused("No link");
    assertThat(empty.err()).contains("Fetched 0 rows");
  }

  @Test
  void anInputCannotChangeTheDatabase() throws Exception {
    database.table("links", LINKS);
    inOneLine(database.girank("pagerank", "sql:DELETE FROM links")).refused("no table");
    inOneLine(database.girank("pagerank", "sql:/* */ DELETE FROM links RETURNING *"))
        .refused("failed while reading");
    for (String change :
        List.of(
            "/* */ DROP TABLE links",
            "/*! CREATE OR REPLACE TABLE links AS */ SELECT 1",
            "WITH t AS (SELECT 1) DELETE FROM links",
            "SELECT 1; COMMIT; DELETE FROM links")) {
      assertThat(database.girank("pagerank", "sql:" + change).status()).as(change).isEqualTo(2);
    }
    assertThat(database.count("links")).isEqualTo(6);
  }
}
