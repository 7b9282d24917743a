package io.girank.tests.database;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What only PostgreSQL has, and what one server is enough to show. */
abstract class PostgresCases extends Cases {
  /** PgBouncer itself sets three settings anew for each client. */
  private static final String LEFT_BEHIND =
      """
      SELECT name FROM pg_settings WHERE source = 'session' AND setting <> reset_val
        AND name NOT IN ('application_name', 'DateStyle', 'TimeZone')
      UNION ALL SELECT statement FROM pg_prepared_statements
      UNION ALL SELECT relname FROM pg_class WHERE relpersistence = 't'
      UNION ALL SELECT locktype FROM pg_locks WHERE locktype = 'advisory'
      """;

  PostgresCases() {
    super(Engine.POSTGRESQL);
  }

  @Test
  void behindPgBouncerNothingStaysOnAConnectionThatTheSiteGetsNext() throws Exception {
    database.table("links", LINKS);
    database.execute(
        "ALTER TABLE links ADD score float8, ADD negative float8 CHECK (negative < 0)");
    String pooled = DatabaseServer.pooled(database.urlWithoutPassword);
    String url = pooled + "&password=" + DatabaseServer.PASSWORD;
    List<Object> export = List.of("export", ranked().folder(), "--to", url);
    assertThat(leftBehind(pooled)).isEmpty();
    for (List<String> command :
        List.of(
            Run.words("inspect", "sql:links", "--database", url),
            Run.words(export, "--table", "ranks"),
            Run.words(export, "--table", "ranks", "--overwrite"),
            Run.words(export, "--update", "links.score", "--key", "source"))) {
      girank(command).ok();
      assertThat(leftBehind(pooled)).as("after %s", command).isEmpty();
    }
    girank(export, "--update", "links.negative", "--key", "source").refused("check constraint");
    assertThat(leftBehind(pooled)).as("after a failed update").isEmpty();
    assertThat(database.scores("SELECT name, score FROM ranks")).isEqualTo(ranked().scores());
    assertThat(database.count("links JOIN ranks USING (score) WHERE name = source")).isEqualTo(6);
  }

  /** Two open transactions take both of the pool's connections. */
  private static List<String> leftBehind(String pooled) throws SQLException {
    List<String> left = new ArrayList<>();
    try (Connection one = DatabaseServer.connect(pooled + "&preferQueryMode=simple");
        Connection other = DatabaseServer.connect(pooled + "&preferQueryMode=simple");
        Statement first = one.createStatement();
        Statement second = other.createStatement()) {
      for (Statement site : List.of(first, second)) {
        site.execute("BEGIN");
        for (ResultSet rows = site.executeQuery(LEFT_BEHIND); rows.next(); ) {
          left.add(rows.getString(1));
        }
      }
      first.execute("COMMIT");
      second.execute("COMMIT");
    }
    return left;
  }

  @Test
  void aTableIsFoundAnywhereOnTheSearchPathAndTheFirstOfItsNameCounts() throws Exception {
    database.table("links", LINKS);
    database.execute(
        "CREATE SCHEMA girank",
        "CREATE TABLE public.page AS SELECT 'a' AS name, float8 '-1' AS score",
        "CREATE TABLE girank.page AS TABLE public.page",
        "CREATE TABLE public.ranks AS TABLE public.page");
    assertThat(database.girank("pagerank", "sql:LINKS", "--top", "all").scores())
        .isEqualTo(ranked().scores());
    for (String table : List.of("page", "ranks")) {
      export("--update", table + ".score", "--key", "name").ok();
      assertThat(database.scores("TABLE " + table))
          .isEqualTo(Map.of("a", ranked().scores().get("a")));
    }
    assertThat(database.scores("TABLE public.page")).isEqualTo(Map.of("a", -1.0));
    export("--table", "ranks").refused("exists");
    export("--table", "ranks", "--overwrite").ok();
    assertThat(database.scores("SELECT name, score FROM public.ranks"))
        .isEqualTo(ranked().scores());
    assertThat(database.count("pg_class WHERE relpersistence = 'u'")).isZero();
  }

  @Test
  void aPublishedTableIsRefilledAndStaysPublished() throws Exception {
    export("--table", "ranks").ok();
    database.execute(
        "UPDATE ranks SET score = 0",
        "CREATE TABLE other (name text)",
        "CREATE PUBLICATION copied FOR TABLE ranks, other");
    export("--table", "ranks", "--overwrite").ok();
    assertThat(database.scores("SELECT name, score FROM ranks")).isEqualTo(ranked().scores());
    inOneLine(export("--table", "other", "--overwrite")).refused("publication copied");
    assertThat(database.count("pg_publication_tables")).isEqualTo(2);
    assertThat(database.tables()).containsExactlyInAnyOrder("ranks", "other");
  }

  @Test
  void aNullInAnArrayIsNoTagThoughTheTextNullIs() throws Exception {
    database.execute(
        "CREATE TABLE t (\"user\" text, tags text[], resource text)",
        "INSERT INTO t VALUES ('ana', ARRAY[NULL, 'java', NULL, 'a,NULL,b', NULL], 'r1'),"
            + " ('ben', ARRAY['NULL', 'java'], 'r2'), ('cleo', ARRAY[NULL], 'r2')");
    Run run = database.girank("adaptedrank", "sql:t", "--top", "all");
    String same = "ana\tjava\tr1\nana\ta,NULL,b\tr1\nben\tNULL\tr2\nben\tjava\tr2\n";
    run.isLike(girank("adaptedrank", file("user\ttag\tresource\n" + same), "--top", "all"));
    assertThat(run.err()).contains("Skipped 4 NULL in the arrays of the column 'tags'");
  }

  @Test
  void aSweepKeepsThePasswordInNoFile() throws Exception {
    database.table("links", LINKS);
    String sweep = "sweep -o sweep --vary damping=0.5 --repeat 1 -- pagerank sql:links --database";
    Launch.girank(folder, List.of(sweep.split(" ")), database.url).end().ok();
    assertNoFileHasThePassword("sweep/sweep.json");
  }
}
