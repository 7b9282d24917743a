package io.girank.tests.database;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Where MySQL differs from MariaDB. The server logs statements, and requires primary keys. */
@Tag("slow")
class MySqlTest extends MySqlFamilyCases {
  MySqlTest() {
    super(Engine.MYSQL);
  }

  @Test
  void theDefaultLoginWorksWhenTheServerHasNotSeenTheUserSinceItStarted() throws Exception {
    database.execute(
        "CREATE TABLE t (source CHAR(1) PRIMARY KEY, target CHAR(1))",
        "INSERT INTO t VALUES ('a', 'b'), ('b', 'c')",
        "FLUSH PRIVILEGES");
    database.girank("pagerank", "sql:t").isLike(girank("pagerank", file("a b\nb c\n")));
    inOneLine(
            girank("pagerank", "sql:t", "--database", database.urlWithoutPassword + "&password=x"))
        .refused("refuses the login");
  }

  @Test
  void aTableIsWrittenAndReplacedAndShowsOnlyTheResultsColumns() throws Exception {
    assertThat(
            database.rows(
                "SELECT CONCAT_WS(' ', @@sql_require_primary_key, @@log_bin, @@binlog_format)"))
        .containsExactly(List.of("1 1 STATEMENT"));
    export("--table", "ranks").ok();
    database.execute("DELETE FROM ranks");
    export("--table", "ranks", "--overwrite").ok();
    assertThat(database.scores("SELECT name, score FROM ranks")).isEqualTo(ranked().scores());
    assertThat(database.rows("SELECT * FROM ranks")).allMatch(row -> row.size() == 3);
    assertThat(database.tables()).containsExactly("ranks");
  }
}
