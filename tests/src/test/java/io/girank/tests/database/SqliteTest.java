package io.girank.tests.database;

import org.junit.jupiter.api.Nested;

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
  class BusySite extends BusySiteCases {
    BusySite() {
      super(Engine.SQLITE);
    }
  }
}
