package io.girank.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code export} to a table and into a column, against what the ranking printed. */
abstract class WritingCases extends Cases {
  private static final String HOSTILE = "'); DROP TABLE \"USER\"; --";

  private Path result;

  WritingCases(Engine engine) {
    super(engine);
  }

  private Run rank(String command, String input) {
    SharedResult shared = SharedResult.of(command, input, "--top", "all");
    result = shared.folder();
    return shared.printed();
  }

  @Test
  void aTableHasEveryRowExactlyAndIsReplacedOnlyWhenAsked() throws Exception {
    Run printed = rank("pagerank", LINKS + HOSTILE + "\tビール😀\n" + "long".repeat(3000) + "\tA\n");
    String table = "a \"b\" `c`; ?--";
    String quoted = "\"a \"\"b\"\" `c`; ?--\"";
    assertThat(database.export(result, "--table", table).ok().err()).contains("Wrote 10 rows");
    assertThat(database.scores("SELECT name, score FROM " + quoted)).isEqualTo(printed.scores());
    assertThat(database.rows("SELECT name FROM " + quoted + " WHERE \"rank\" = 1"))
        .containsExactly(List.of("c"));

    database.execute(
        "CREATE VIEW best AS SELECT name, score FROM " + quoted,
        "DELETE FROM " + quoted + " WHERE name <> 'c'");
    inOneLine(database.export(result, "--table", table)).refused("exists", "--overwrite");
    assertThat(database.count("best")).isOne();
    database.export(result, "--table", table, "--overwrite").ok();
    assertThat(database.scores("SELECT * FROM best")).isEqualTo(printed.scores());
    assertThat(database.tables()).containsExactly(table);
  }

  @Test
  void aReplacedTableDoesNotKeepATypeThatRoundsScores() throws Exception {
    database.execute("CREATE TABLE ranks (\"rank\" INTEGER, name TEXT, score INTEGER)");
    export("--table", "ranks", "--overwrite").ok();
    assertThat(database.scores("SELECT name, score FROM ranks")).isEqualTo(ranked().scores());
  }

  @Test
  void anUpdateMatchesKeysExactlyUnderACollationThatIgnoresCase() throws Exception {
    database.execute(engine.beforeCaseBlindText.toArray(String[]::new));
    database.execute(
        "CREATE TABLE \"USER\" (id INTEGER PRIMARY KEY, \"key\" "
            + engine.caseBlindText
            + ", \"order\" DOUBLE PRECISION)");
    List<String> keys =
        Arrays.asList("java", "Java", "JAVA", "java ", "jäva", HOSTILE, "java", null);
    database.insert(
        "\"USER\"",
        IntStream.range(0, keys.size()).mapToObj(i -> Arrays.asList(i, keys.get(i), -1.0)));
    assertThat(database.count("\"USER\" WHERE \"key\" = 'jAVA'")).isGreaterThan(3);
    Map<String, Double> scores =
        rank("pagerank", "source\ttarget\njava\tJava\n" + HOSTILE + "\tjava\nabsent\tJava\n")
            .scores();

    assertThat(database.export(result, "--update", "user.ORDER", "--key", "key").ok().err())
        .contains(
            "in 4 rows; 1 name with no row, 4 rows with no score", "'JAVA'", "--clean-tags none");
    assertThat(database.rows("SELECT \"order\" FROM \"USER\" ORDER BY id"))
        .extracting(row -> Double.valueOf(row.get(0)))
        .containsExactly(
            scores.get("java"),
            scores.get("Java"),
            -1.0,
            -1.0,
            -1.0,
            scores.get(HOSTILE),
            scores.get("java"),
            -1.0);
  }

  @Test
  void anUpdateTakesNumbersAsKeysInATableWithNoPrimaryKey() throws Exception {
    database.execute(
        "CREATE TABLE t (id INTEGER, score DOUBLE PRECISION)",
        "INSERT INTO t (id) VALUES (7), (8), (9)");
    Map<String, Double> scores = rank("pagerank", "7 8\n09 8\n").scores();
    database.export(result, "--update", "t.score", "--key", "id").ok();
    assertThat(database.scores("SELECT * FROM t"))
        .isEqualTo(Map.of("7", scores.get("7"), "8", scores.get("8")));
  }

  @Test
  void kindPicksAuthoritiesOrHubs() throws Exception {
    database.execute(
        "CREATE TABLE t (name VARCHAR(9) PRIMARY KEY, authority DOUBLE PRECISION, hub DOUBLE PRECISION)",
        "INSERT INTO t (name) VALUES ('a'), ('c')");
    Map<String, Double> scores = rank("hits", LINKS).scores();
    inOneLine(database.export(result, "--update", "t.hub", "--key", "name"))
        .refused("authority, hub", "--kind");
    inOneLine(database.export(result, "--table", "u", "--kind", "tag"))
        .refused("'tag'", "authority, hub");
    for (String kind : List.of("authority", "hub")) {
      database.export(result, "--update", "t." + kind, "--key", "name", "--kind", kind).ok();
      assertThat(database.scores("SELECT name, " + kind + " FROM t"))
          .isEqualTo(Map.of("a", scores.get(kind + ":a"), "c", scores.get(kind + ":c")));
    }
    database.export(result, "--table", "hubs", "--kind", "hub").ok();
    assertThat(database.rows("SELECT kind FROM hubs")).hasSize(6).containsOnly(List.of("hub"));
  }

  @Test
  void aTargetThatWouldLoseDataIsRefused() throws Exception {
    database.execute(
        "CREATE TABLE t (id INTEGER PRIMARY KEY, name TEXT, whole INTEGER, score DOUBLE PRECISION)",
        "CREATE TABLE child (parent INTEGER, FOREIGN KEY (parent) REFERENCES t (id))",
        "CREATE VIEW v AS SELECT * FROM t");
    result = ranked().folder();
    inOneLine(database.export(result, "--update", "t.whole", "--key", "name"))
        .refused("whole numbers");
    inOneLine(database.export(result, "--update", "t.name", "--key", "name")).refused("is a key");
    inOneLine(database.export(result, "--update", "t.scor", "--key", "name"))
        .refused("no column 'scor'", "score");
    inOneLine(database.export(result, "--update", "u.score", "--key", "name"))
        .refused("no table 'u'");
    inOneLine(database.export(result, "--update", "v.score", "--key", "name")).refused("is a view");
    inOneLine(database.export(result, "--table", "v", "--overwrite")).refused("is a view");
    inOneLine(database.export(result, "--table", "t", "--overwrite")).refused("child refers to it");
    assertThat(database.tables()).containsExactlyInAnyOrder("t", "child");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"components", "harmonic", "stats", "distances"})
  void otherResultsBecomeTheTableThatTheyPrint(String command) throws Exception {
    SharedResult shared = SharedResult.of(command, LINKS);
    Run printed = shared.printed();
    database.export(shared.folder(), "--table", command).ok();
    String columns = printed.out().lines().findFirst().orElseThrow().replace("\t", "\", \"");
    assertThat(alike(database.rows("SELECT \"" + columns + "\" FROM " + command)))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(alike(printed.rows()));
  }

  /** The rows with one spelling for each number. */
  private static List<String> alike(List<List<String>> rows) {
    return rows.stream().map(row -> String.join(" ", row).replaceAll("\\.0\\b", "")).toList();
  }

  @Tag("slow")
  @Test
  void componentsFillAColumnOfText() throws Exception {
    database.table("t", "name\tpart\nd\t?\nf\t?\n");
    rank("components", LINKS);
    database.export(result, "--update", "t.part", "--key", "name").ok();
    assertThat(database.rows("SELECT * FROM t"))
        .containsExactlyInAnyOrder(List.of("d", "a"), List.of("f", "e"));
  }
}
