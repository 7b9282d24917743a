package io.girank.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column of PostgreSQL's arrays, without their NULL items, which would be read as names. */
final class ArrayCell implements DatabaseConnection.Cell {
  /** The text NULL stands in quotes, and so does any item with a comma or a brace. */
  private static final Pattern QUOTED_OR_NULL =
      Pattern.compile("(?s)(\"(?:[^\"\\\\]++|\\\\.)*+\")|(?<=[{,])NULL(?=[,}])");

  private final ResultSet rows;
  private final int column;
  private long nulls;

  ArrayCell(ResultSet rows, int column) {
    this.rows = rows;
    this.column = column;
  }

  @Override
  public byte @Nullable [] read() throws SQLException {
    String array = rows.getString(column);
    if (array == null || !array.contains("NULL")) {
      return DatabaseConnection.utf8(array);
    }
    String rest = QUOTED_OR_NULL.matcher(array).replaceAll("$1");
    nulls += (array.length() - rest.length()) / "NULL".length();
    return DatabaseConnection.utf8(rest);
  }

  /** How many items were left out so far. */
  long nulls() {
    return nulls;
  }
}
