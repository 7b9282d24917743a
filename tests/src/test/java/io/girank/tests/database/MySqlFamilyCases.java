package io.girank.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What MariaDB and MySQL have, and no other database. */
abstract class MySqlFamilyCases extends Cases {
  MySqlFamilyCases(Engine engine) {
    super(engine);
  }

  @Test
  void anUpdateKeepsTheTimesThatSetThemselves() throws Exception {
    database.execute(
        "CREATE TABLE t (id INTEGER PRIMARY KEY, name TEXT, score DOUBLE,"
            + " \"100% seen\" TIMESTAMP NULL ON UPDATE CURRENT_TIMESTAMP,"
            + " edited DATETIME(3) ON UPDATE CURRENT_TIMESTAMP(3) INVISIBLE)",
        "INSERT INTO t (id, name, \"100% seen\", edited) VALUES"
            + " (1, 'a', '2001-02-03 04:05:06', '2007-08-09 10:11:12.013'), (2, 'b', NULL, NULL)");
    export("--update", "t.score", "--key", "name").ok();
    Map<String, Double> scores = ranked().scores();
    assertThat(database.scores("SELECT name, score FROM t"))
        .isEqualTo(Map.of("a", scores.get("a"), "b", scores.get("b")));
    assertThat(database.rows("SELECT CONCAT_WS(', ', \"100% seen\", edited) FROM t ORDER BY id"))
        .containsExactly(List.of("2001-02-03 04:05:06, 2007-08-09 10:11:12.013"), List.of(""));
  }
}
