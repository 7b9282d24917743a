package io.girank.database;

import static io.girank.database.DatabaseConnection.column;

import io.girank.engine.BadInputException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table or view, as the database spells it.
 *
 * @param schema null in SQLite
 */
record SqlTable(DatabaseConnection connection, @Nullable String schema, String name) {
  private static final int NAMES_SHOWN = 12;
  private static final String ANY_KIND = "TABLE|VIEW";

  /** A column's type, as in {@link java.sql.Types}, and its digits in all and after the point. */
  record Column(int type, int precision, int scale) {}

  /** The table that a user means by {@code TABLE} or {@code SCHEMA.TABLE}, in any case. */
  static SqlTable find(DatabaseConnection connection, String given) throws SQLException {
    Map<String, SqlTable> tables = list(connection, connection.searchPath(), ANY_KIND);
    Optional<SqlTable> split =
        match(tables.keySet(), given).isPresent() ? Optional.empty() : qualified(connection, given);
    Map<String, SqlTable> there = split.isPresent() ? split.get().siblings() : tables;
    return match(there.keySet(), split.map(SqlTable::name).orElse(given))
        .map(there::get)
        .orElseThrow(() -> missing("The database has no table", given, there.keySet()));
  }

  /** A table that need not exist. One that does is meant, wherever on the search path. */
  static SqlTable named(DatabaseConnection connection, String given) throws SQLException {
    SqlTable fresh = new SqlTable(connection, connection.jdbc.getSchema(), given);
    return qualified(connection, given)
        .orElse(list(connection, connection.searchPath(), ANY_KIND).getOrDefault(given, fresh));
  }

  /** What stands before a dot is a schema, if there is one so called. */
  private static Optional<SqlTable> qualified(DatabaseConnection connection, String given)
      throws SQLException {
    int dot = given.indexOf('.');
    if (dot < 1) {
      return Optional.empty();
    }
    List<String> schemas = column(connection.jdbc.getMetaData().getSchemas(), "TABLE_SCHEM");
    return match(schemas, given.substring(0, dot))
        .map(schema -> new SqlTable(connection, schema, given.substring(dot + 1)));
  }

  /** The name that is spelt so, else the only one that differs in nothing but case. */
  private static Optional<String> match(Collection<String> names, String given) {
    List<String> alike = names.stream().filter(given::equalsIgnoreCase).toList();
    return alike.contains(given)
        ? Optional.of(given)
        : alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static BadInputException missing(String lack, String given, Collection<String> names) {
    String some = names.stream().sorted().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    String all = names.isEmpty() ? "none" : some + (names.size() > NAMES_SHOWN ? " and more" : "");
    return new BadInputException(lack + " '" + given + "'; it has " + all + ".");
  }

  /** The first table of each name in these schemas. */
  private static Map<String, SqlTable> list(
      DatabaseConnection connection, List<? extends @Nullable String> schemas, String kinds)
      throws SQLException {
    Map<String, SqlTable> tables = new LinkedHashMap<>();
    for (String schema : schemas) {
      try (ResultSet rows = connection.jdbc.getMetaData().getTables(null, schema, "%", null)) {
        while (rows.next()) {
          // The schema is taken for a pattern, in which _ matches any character.
          if (Objects.toString(rows.getString("TABLE_TYPE"), "")
                  .matches("(?!SYSTEM).*(" + kinds + ")")
              && (schema == null || schema.equals(rows.getString("TABLE_SCHEM")))) {
            tables.computeIfAbsent(
                rows.getString("TABLE_NAME"), name -> new SqlTable(connection, schema, name));
          }
        }
      }
    }
    return tables;
  }

  /** The tables and views of the same schema, by name. */
  Map<String, SqlTable> siblings() throws SQLException {
    return list(connection, Collections.singletonList(schema), ANY_KIND);
  }

  SqlTable sibling(String other) {
    return new SqlTable(connection, schema, other);
  }

  /** A table in another case of letters counts only where the database cannot tell them apart. */
  Optional<SqlTable> existing() throws SQLException {
    boolean exact = connection.jdbc.getMetaData().supportsMixedCaseQuotedIdentifiers();
    return match(siblings().keySet(), name)
        .filter(found -> !exact || found.equals(name))
        .map(this::sibling);
  }

  boolean isView() throws SQLException {
    return list(connection, Collections.singletonList(schema), "VIEW").containsKey(name);
  }

  /** The tables that have a foreign key to this one. */
  List<String> referrers() throws SQLException {
    return column(
        connection.jdbc.getMetaData().getExportedKeys(null, schema, name), "FKTABLE_NAME");
  }

  /** The column that a user means, in any case. */
  String findColumn(String given) throws SQLException {
    Collection<String> names = columns().keySet();
    return match(names, given)
        .orElseThrow(() -> missing("The table " + name + " has no column", given, names));
  }

  Map<String, Column> columns() throws SQLException {
    Map<String, Column> columns = new LinkedHashMap<>();
    try (Statement statement = connection.jdbc.createStatement();
        ResultSet none = statement.executeQuery("SELECT * FROM " + sql() + " WHERE 1 = 0")) {
      ResultSetMetaData about = none.getMetaData();
      for (int i = 1; i <= about.getColumnCount(); i++) {
        columns.put(
            about.getColumnLabel(i),
            new Column(about.getColumnType(i), about.getPrecision(i), about.getScale(i)));
      }
    }
    return columns;
  }

  /** The quoted name. */
  String sql() {
    return (schema == null ? "" : connection.quote(schema) + ".") + connection.quote(name);
  }
}
