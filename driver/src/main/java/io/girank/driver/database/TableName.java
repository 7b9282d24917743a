package io.girank.driver.database;

import io.girank.engine.BadInputException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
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
record TableName(@Nullable String schema, String name) {
  private static final int NAMES_SHOWN = 12;

  /**
   * The table that a user means by {@code TABLE} or {@code SCHEMA.TABLE}, in any case of letters.
   */
  static TableName find(Connection connection, String given) throws SQLException {
    List<String> here = tables(connection, connection.getSchema());
    Optional<String> match = match(here, given);
    if (match.isPresent()) {
      return new TableName(connection.getSchema(), match.get());
    }
    TableName split = of(connection, given);
    List<String> there = tables(connection, split.schema);
    return new TableName(
        split.schema,
        match(there, split.name)
            .orElseThrow(() -> missing("The database has no table", given, there)));
  }

  /**
   * The name of a table that need not exist. What stands before a dot is a schema, if there is one
   * so called.
   */
  static TableName of(Connection connection, String given) throws SQLException {
    int dot = given.indexOf('.');
    List<String> schemas =
        dot > 0 ? all(connection.getMetaData().getSchemas(), "TABLE_SCHEM") : List.of();
    Optional<String> schema = match(schemas, given.substring(0, Math.max(0, dot)));
    return schema.isPresent()
        ? new TableName(schema.get(), given.substring(dot + 1))
        : new TableName(connection.getSchema(), given);
  }

  /** The name that is spelt so, else the only one that differs in nothing but case. */
  static Optional<String> match(List<String> names, String given) {
    List<String> alike = names.stream().filter(given::equalsIgnoreCase).toList();
    return alike.contains(given)
        ? Optional.of(given)
        : alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  static BadInputException missing(String lack, String given, List<String> names) {
    String some = names.stream().sorted().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return new BadInputException(
        lack
            + " '"
            + given
            + "'; it has "
            + (names.isEmpty() ? "none" : some + (names.size() > NAMES_SHOWN ? " and more" : ""))
            + ".");
  }

  /** The tables and views of a schema. */
  static List<String> tables(Connection connection, @Nullable String schema) throws SQLException {
    return named(connection, schema, "TABLE|VIEW");
  }

  private static List<String> named(Connection connection, @Nullable String schema, String kinds)
      throws SQLException {
    List<String> names = new ArrayList<>();
    try (ResultSet rows = connection.getMetaData().getTables(null, schema, "%", null)) {
      while (rows.next()) {
        // The schema is taken for a pattern, in which _ matches any character.
        if (Objects.toString(rows.getString("TABLE_TYPE"), "")
                .matches("(?!SYSTEM).*(" + kinds + ")")
            && (schema == null || schema.equals(rows.getString("TABLE_SCHEM")))) {
          names.add(rows.getString("TABLE_NAME"));
        }
      }
    }
    return names;
  }

  /** A column's type, as in {@link java.sql.Types}, and its digits in all and after the point. */
  record Column(int type, int precision, int scale) {}

  Map<String, Column> columns(Connection connection, Dialect dialect) throws SQLException {
    Map<String, Column> columns = new LinkedHashMap<>();
    try (Statement statement = connection.createStatement();
        ResultSet none = statement.executeQuery("SELECT * FROM " + sql(dialect) + " WHERE 1 = 0")) {
      ResultSetMetaData about = none.getMetaData();
      for (int i = 1; i <= about.getColumnCount(); i++) {
        columns.put(
            about.getColumnLabel(i),
            new Column(about.getColumnType(i), about.getPrecision(i), about.getScale(i)));
      }
    }
    return columns;
  }

  boolean isView(Connection connection) throws SQLException {
    return named(connection, schema, "VIEW").contains(name);
  }

  /** One column of a result that tells about tables. */
  static List<String> all(ResultSet about, String column) throws SQLException {
    try (about) {
      List<String> values = new ArrayList<>();
      while (about.next()) {
        values.add(about.getString(column));
      }
      return values;
    }
  }

  TableName sibling(String other) {
    return new TableName(schema, other);
  }

  String sql(Dialect dialect) {
    return (schema == null ? "" : dialect.quote(schema) + ".") + dialect.quote(name);
  }
}
