package io.girank.input.recognise;

import io.girank.engine.option.Option;
import io.girank.input.ColumnRoles;
import io.girank.input.Format;
import io.girank.input.Quoting;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.table.TableDialect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Says how a file is read, in words that follow "as". */
public final class SchemaWords {
  private SchemaWords() {}

  public static String of(FileSchema schema) {
    StringJoiner words = new StringJoiner(", ").add(Option.spelling(schema.format()));
    if (schema.format() == Format.EDGES
        || schema.format() == Format.TAGS
        || schema.format() == Format.ADJACENCY) {
      String separator = Option.spelling(schema.table().separator());
      if (schema.table().quoting() != Quoting.SQL) {
        words.add("separated by " + separator + (separator.endsWith("s") ? "" : "s"));
      }
      roles(schema)
          .forEach((role, column) -> words.add(role + " in " + column(schema.table(), column)));
    }
    remarks(schema).forEach(words::add);
    return words.toString();
  }

  /** The columns that are used, from 0, by role. */
  public static Map<String, Integer> roles(FileSchema schema) {
    Map<String, Integer> roles = new LinkedHashMap<>();
    List<String> names =
        schema.format() == Format.TAGS
            ? ColumnRoles.OF_TAGS
            : schema.format() == Format.EDGES ? ColumnRoles.OF_LINKS : List.of();
    for (int i = 0; i < Math.min(names.size(), schema.table().columns().size()); i++) {
      roles.put(names.get(i), schema.table().columns().get(i));
    }
    roles.put(ColumnRoles.RELATION, schema.meaning().relationColumn());
    roles.put(ColumnRoles.DIRECTION, schema.meaning().directionColumn());
    roles.values().removeIf(column -> column == RowMeaning.NO_COLUMN);
    return roles;
  }

  private static String column(TableDialect table, int column) {
    return column < table.header().size() && !table.header().get(column).isEmpty()
        ? "'" + Excerpt.of(table.header().get(column)) + "'"
        : "column " + (column + 1);
  }

  /** What else shapes the reading. */
  public static List<String> remarks(FileSchema schema) {
    RowMeaning meaning = schema.meaning();
    List<String> remarks = new ArrayList<>();
    if (meaning.list().isList() && !meaning.list().separator().equals(" ")) {
      remarks.add("lists cut at '" + meaning.list().separator() + "'");
    }
    if (!meaning.sourcePrefix().isEmpty()) {
      remarks.add("with two kinds of node");
    }
    if (schema.format() == Format.MATRIX) {
      remarks.add(
          meaning.has(RowMeaning.Trait.COLUMN_LINKS_TO_ROW)
              ? "a column links to a row"
              : "a row links to a column");
      remarks.add("zero or blank is no link");
    }
    if (schema.format() == Format.EDGE_INDEX) {
      remarks.add("sources in the first row and targets in the second");
    }
    if (meaning.bothWays()) {
      remarks.add("each link both ways");
    }
    if (schema.format() == Format.TAGS && schema.table().columns().get(0) == RowMeaning.NO_COLUMN) {
      remarks.add("all by one user");
    }
    return remarks;
  }
}
