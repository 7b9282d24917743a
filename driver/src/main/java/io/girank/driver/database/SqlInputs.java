package io.girank.driver.database;

import com.google.common.base.Preconditions;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.database.Database;
import io.girank.database.Snapshot;
import io.girank.driver.job.JobInputs;
import io.girank.input.decode.table.SqlRowWriter;
import io.girank.input.unpack.SqlRows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code sql:} inputs of one run. Each is streamed into a temporary file of {@link SqlRows},
 * all from one snapshot. So a job reads in parallel, can read again after a fault, and needs
 * neither the password nor a driver; and the database is let go before the job starts.
 */
final class SqlInputs implements JobInputs.SqlSource {
  private final Database database;
  private final Listener listener;
  private final Map<String, Path> files = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private @Nullable Snapshot snapshot;
  private boolean ended;

  SqlInputs(Database database, Listener listener) {
    this.database = database;
    this.listener = listener;
  }

  @Override
  public Path fetch(String input, Path folder) throws IOException {
    Path known = files.get(input);
    if (known != null) {
      return known;
    }
    Preconditions.checkState(!ended, "A run must name all its sql: inputs before its first job.");
    long started = System.nanoTime();
    if (snapshot == null) {
      snapshot = new Snapshot(database, listener::notice);
    }
    // Files of the same name are read once, so two queries must not be shortened to one name.
    String name = SqlRows.shortened(input);
    for (int number = 2; !names.add(name); number++) {
      name = SqlRows.shortened(input) + " (" + number + ")";
    }
    Path file = Files.createTempDirectory(folder, "sql").resolve("sql-" + names.size());
    try (SqlRowWriter out = new SqlRowWriter(Files.newOutputStream(file), name)) {
      snapshot.copy(
          input.substring(SqlRows.PREFIX.length()),
          out,
          rows -> listener.progress(new Progress(Progress.Stage.QUERYING, 0, rows, 0, 0)));
      String noun = out.rows() == 1 ? "row" : "rows";
      double seconds = (System.nanoTime() - started) / 1e9;
      listener.message(
          String.format(
              Locale.ROOT, "Fetched %,d %s of %s in %.1f s.", out.rows(), noun, name, seconds));
    }
    files.put(input, file);
    return file;
  }

  @Override
  public void end() {
    ended = true;
    if (snapshot != null) {
      snapshot.close();
      snapshot = null;
    }
  }
}
