package io.girank.tests.database;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

/** All cases on a server of the tests' own. */
@Tag("slow")
class MariaDbTest {
  @Nested
  class Reading extends ReadingCases {
    Reading() {
      super(Engine.MARIADB);
    }
  }

  @Nested
  class Writing extends WritingCases {
    Writing() {
      super(Engine.MARIADB);
    }
  }

  @Nested
  class Family extends MySqlFamilyCases {
    Family() {
      super(Engine.MARIADB);
    }
  }

  @Nested
  class BusySite extends BusySiteCases {
    BusySite() {
      super(Engine.MARIADB);
    }
  }

  @Nested
  class Connection extends ConnectionCases {
    Connection() {
      super(Engine.MARIADB);
    }
  }
}
