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
  static TableName find(Connection connection, Dialect dialect, String given) throws SQLException {
    List<TableName> visible = visible(connection, dialect);
    Optional<TableName> found = among(visible, given);
    if (found.isPresent()) {
      return found.get();
    }
    Optional<TableName> split = qualified(connection, given);
    List<TableName> there = split.isPresent() ? tables(connection, split.get().schema) : visible;
    return among(there, split.map(TableName::name).orElse(given))
        .orElseThrow(() -> missing("The database has no table", given, names(there)));
  }

  /**
   * The name of a table that need not exist. One that does is meant, wherever on the search path.
   */
  static TableName of(Connection connection, Dialect dialect, String given) throws SQLException {
    Optional<TableName> split = qualified(connection, given);
    return split.isPresent()
        ? split.get()
        : among(visible(connection, dialect), given)
            .filter(table -> table.name.equals(given))
            .orElse(new TableName(connection.getSchema(), given));
  }

  /** What stands before a dot is a schema, if there is one so called. */
  private static Optional<TableName> qualified(Connection connection, String given)
      throws SQLException {
    int dot = given.indexOf('.');
    return dot < 1
        ? Optional.empty()
        : match(all(connection.getMetaData().getSchemas(), "TABLE_SCHEM"), given.substring(0, dot))
            .map(schema -> new TableName(schema, given.substring(dot + 1)));
  }

  private static List<TableName> visible(Connection connection, Dialect dialect)
      throws SQLException {
    List<TableName> tables = new ArrayList<>();
    for (String schema : dialect.searchPath(connection)) {
      tables.addAll(tables(connection, schema));
    }
    return tables;
  }

  /** The first table whose name matches. */
  static Optional<TableName> among(List<TableName> tables, String given) {
    return match(names(tables), given)
        .flatMap(name -> tables.stream().filter(table -> table.name.equals(name)).findFirst());
  }

  private static List<String> names(List<TableName> tables) {
    return tables.stream().map(TableName::name).distinct().toList();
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
  static List<TableName> tables(Connection connection, @Nullable String schema)
      throws SQLException {
    return named(connection, schema, "TABLE|VIEW");
  }

  private static List<TableName> named(Connection connection, @Nullable String schema, String kinds)
      throws SQLException {
    List<TableName> names = new ArrayList<>();
    try (ResultSet rows = connection.getMetaData().getTables(null, schema, "%", null)) {
      while (rows.next()) {
        // The schema is taken for a pattern, in which _ matches any character.
        if (Objects.toString(rows.getString("TABLE_TYPE"), "")
                .matches("(?!SYSTEM).*(" + kinds + ")")
            && (schema == null || schema.equals(rows.getString("TABLE_SCHEM")))) {
          names.add(new TableName(schema, rows.getString("TABLE_NAME")));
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
    return named(connection, schema, "VIEW").contains(this);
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
