package io.girank.database;

import io.girank.engine.BadInputException;
import java.sql.SQLException;
import java.util.Arrays;

/** A kind of database: its URLs, and how it reports failures. */
enum Vendor {
  /** Its one conflict is a busy file. */
  SQLITE("sqlite", "jdbc:sqlite:site.db", "5"),
  /** Its conflicts are a lock that was not to be had, a deadlock, and a failure to serialise. */
  POSTGRESQL("postgresql", "jdbc:postgresql://localhost/site?user=girank", "55P03|40P01|40001"),
  /** Its conflicts are a lock that was not to be had, a deadlock, and a statement's time limit. */
  MARIADB("mariadb|mysql", "jdbc:mariadb://localhost/site?user=girank", "1205|1213|1969");

  /** A broken connection, and one that PostgreSQL or MariaDB has ended. */
  private static final String LOST = "08...|57P0.|1927";

  final String exampleUrl;
  private final String schemes;
  private final String conflicts;

  Vendor(String schemes, String exampleUrl, String conflicts) {
    this.schemes = schemes;
    this.exampleUrl = exampleUrl;
    this.conflicts = conflicts;
  }

  static Vendor of(String url) {
    return Arrays.stream(values())
        .filter(vendor -> url.matches("(?s)jdbc:(" + vendor.schemes + ")(:.*)?"))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "A database's URL must start with jdbc:sqlite:, jdbc:postgresql:, jdbc:mariadb: or jdbc:mysql:."));
  }

  /** Whether a statement lost to another client, so that it may succeed when tried again. */
  boolean isConflict(SQLException e) {
    return hasCode(e, conflicts);
  }

  static boolean isLost(SQLException e) {
    return hasCode(e, LOST);
  }

  /** Whether the SQL state or the vendor's own code matches a pattern. */
  static boolean hasCode(SQLException e, String codes) {
    return String.valueOf(e.getSQLState()).matches(codes)
        || String.valueOf(e.getErrorCode()).matches(codes);
  }
}
