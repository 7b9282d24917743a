package io.girank.driver.database;

import com.google.common.base.Preconditions;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.engine.BadInputException;
import io.girank.input.decode.table.SqlRowWriter;
import io.girank.input.unpack.SqlRows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The {@code sql:} inputs of one run. Each is streamed into a temporary file of {@link SqlRows},
 * all from one snapshot. So a job reads in parallel, can read again after a fault, and needs
 * neither the password nor a driver; and the database is let go before the job starts.
 */
public final class SqlInputs implements AutoCloseable {
  private static final String PREFIX = "sql:";
  private static final Pattern QUERY =
      Pattern.compile("(?is)\\s*(\\(|--|/\\*|(select|with|values|table)[\\s(*\"'`]).*");
  private static final int ROWS_PER_REPORT = 1 << 16;

  private final @Nullable Database database;
  private final Listener listener;
  private final Map<String, Path> files = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private @Nullable Snapshot snapshot;

  private boolean ended;

  /** Without a database, every {@code sql:} input is refused. */
  public SqlInputs(@Nullable Database database, Listener listener) {
    this.database = database;
    this.listener = listener;
  }

  public static boolean isSql(String input) {
    return input.startsWith(PREFIX);
  }

  /** The file with the rows of a table or query. It lies under {@code temporaryFolder}. */
  public Path fetch(String input, Path temporaryFolder) throws IOException {
    Path known = files.get(input);
    if (known != null) {
      return known;
    }
    if (database == null) {
      throw new BadInputException(
          shortened(input)
              + " needs a database; name it with --database JDBC_URL. For a file, write ./ before its name.");
    }
    Preconditions.checkState(!ended, "A run must name all its sql: inputs before its first job.");
    long started = System.nanoTime();
    if (snapshot == null) {
      snapshot = new Snapshot(database, listener::notice);
    }
    String name = uniqueName(input);
    Path file = Files.createTempDirectory(temporaryFolder, "sql").resolve("sql-" + names.size());
    Dialect dialect = database.dialect();
    String text = input.substring(PREFIX.length());
    try (SqlRowWriter out = new SqlRowWriter(Files.newOutputStream(file), name)) {
      snapshot.query(
          QUERY.matcher(text).matches()
              ? text
              : "SELECT * FROM "
                  + TableName.find(snapshot.connection(), dialect, text).sql(dialect),
          rows -> copy(rows, dialect, out));
      listener.message(
          String.format(
              Locale.ROOT,
              "Fetched %,d %s of %s in %.1f s.",
              out.rows(),
              out.rows() == 1 ? "row" : "rows",
              name,
              (System.nanoTime() - started) / 1e9));
    } catch (SQLException e) {
      throw database.failure("reading " + name, e);
    }
    files.put(input, file);
    return file;
  }

  private static String shortened(String input) {
    String line = input.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    return StringUtils.abbreviateMiddle(line, " ... ", SqlRows.NAME_CHARS - " (999)".length());
  }

  /** Files of the same name are read once, so two queries must not be shortened to one name. */
  private String uniqueName(String input) {
    String name = shortened(input);
    for (int number = 2; !names.add(name); number++) {
      name = shortened(input) + " (" + number + ")";
    }
    return name;
  }

  private void copy(ResultSet rows, Dialect dialect, SqlRowWriter out)
      throws SQLException, IOException {
    Dialect.Cell[] cells = new Dialect.Cell[rows.getMetaData().getColumnCount()];
    for (int column = 1; column <= cells.length; column++) {
      cells[column - 1] = dialect.cell(rows, column);
      out.cell(Dialect.utf8(rows.getMetaData().getColumnLabel(column)));
    }
    out.endRow();
    while (rows.next()) {
      for (Dialect.Cell cell : cells) {
        out.cell(cell.read());
      }
      out.endRow();
      if (out.rows() % ROWS_PER_REPORT == 0) {
        listener.progress(new Progress(Progress.Stage.QUERYING, 0, out.rows(), 0, 0));
      }
    }
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof ArrayCell array && array.nulls() > 0) {
        listener.notice(
            String.format(
                Locale.ROOT,
                "Skipped %,d NULL in the arrays of the column '%s'.",
                array.nulls(),
                rows.getMetaData().getColumnLabel(i + 1)));
      }
    }
  }

  /** Lets go of the database. The files stay. */
  @Override
  public void close() {
    ended = true;
    if (snapshot != null) {
      snapshot.close();

      snapshot = null;
    }
  }
}
