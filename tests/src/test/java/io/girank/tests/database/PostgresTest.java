package io.girank.tests.database;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

/** All cases on a server of the tests' own. */
@Tag("slow")
class PostgresTest {
  @Nested
  class Reading extends ReadingCases {
    Reading() {
      super(Engine.POSTGRESQL);
    }
  }

  @Nested
  class Writing extends WritingCases {
    Writing() {
      super(Engine.POSTGRESQL);
    }
  }

  @Nested
  class Own extends PostgresCases {}

  @Nested
  class BusySite extends BusySiteCases {
    BusySite() {
      super(Engine.POSTGRESQL);
    }
  }

  @Nested
  class Connection extends ConnectionCases {
    Connection() {
      super(Engine.POSTGRESQL);
    }
  }
}
