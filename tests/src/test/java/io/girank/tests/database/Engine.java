package io.girank.tests.database;

import java.util.List;

/** A kind of database, and the SQL in which the kinds differ. */
public enum Engine {
  SQLITE("VARCHAR(200) COLLATE NOCASE"),
  MARIADB("VARCHAR(200) COLLATE utf8mb4_general_ci"),
  MYSQL("VARCHAR(200) COLLATE utf8mb4_0900_ai_ci"),
  POSTGRESQL(
      "VARCHAR(200) COLLATE case_blind",
      "CREATE COLLATION case_blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false)");

  /** A type of text whose comparisons ignore case. */
  final String caseBlindText;

  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> beforeCaseBlindText;

  Engine(String caseBlindText, String... before) {
    this.caseBlindText = caseBlindText;
    this.beforeCaseBlindText = List.of(before);
  }

  /** Run on each connection of a test: standard quotes, and no endless wait for a lock. */
  List<String> sessionSettings() {
    return switch (this) {
      case SQLITE -> List.of("PRAGMA busy_timeout = 15000", "PRAGMA synchronous = OFF");
      case MARIADB, MYSQL ->
          List.of(
              "SET sql_mode = CONCAT(@@sql_mode, ',ANSI_QUOTES'), lock_wait_timeout = 15, innodb_lock_wait_timeout = 15");
      case POSTGRESQL -> List.of("SET lock_timeout = '15s'");
    };
  }
}
