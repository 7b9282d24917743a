package io.girank.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All cases on SQLite, which needs no set-up. */
class SqliteTest {
  @Nested
  class Reading extends ReadingCases {
    Reading() {
      super(Engine.SQLITE);
    }
  }

  @Nested
  class Writing extends WritingCases {
    Writing() {
      super(Engine.SQLITE);
    }
  }

  @Nested
  class Keys extends Cases {
    Keys() {
      super(Engine.SQLITE);
    }

    @ParameterizedTest
    @ValueSource(
        strings = {
          "PRIMARY KEY(\"id\" AUTOINCREMENT))",
          "CONSTRAINT \"p k\" PRIMARY KEY ([id] DESC /* newest */, name))",
          "PRIMARY KEY (id ASC)) WITHOUT ROWID"
        })
    void aPrimaryKeyIsSeenHoweverItIsWritten(String key) throws Exception {
      database.execute(
          "CREATE TABLE t (\"id\" INTEGER, name TEXT, score REAL, " + key,
          "INSERT INTO t VALUES (1, 'a', NULL)");
      export("--update", "t.id", "--key", "name").refused("is a key");
      export("--update", "t.score", "--key", "name").ok();
      assertThat(database.scores("SELECT name, score FROM t"))
          .isEqualTo(Map.of("a", ranked().scores().get("a")));
      export("--table", "t", "--overwrite").ok();
    }

    /** A scan for each row would read 1.8 billion rows. */
    @Test
    @Timeout(30)
    void anUpdateDoesNotScanTheTableForEachRow() throws Exception {
      database.execute(
          "CREATE TABLE t (\"id\" INTEGER, name TEXT, score REAL, PRIMARY KEY(\"id\" AUTOINCREMENT))",
          "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 900000)"
              + " INSERT INTO t SELECT i, iif(i <= 2000, 'a', NULL), NULL FROM n");
      export("--update", "t.score", "--key", "name").ok();
      assertThat(database.count("t WHERE score > 0")).isEqualTo(2000);
    }
  }

  @Nested
  class BusySite extends BusySiteCases {
    BusySite() {
      super(Engine.SQLITE);
    }
  }
}
