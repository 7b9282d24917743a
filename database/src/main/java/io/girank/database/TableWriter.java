package io.girank.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.algorithm.Output;
import java.io.IOException;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;

/**
 * Writes a whole table. The rows go into a draft, which then takes the table's place in one step.
 * The next write to the same table drops the draft of one that was killed.
 */
public record TableWriter(Database database, String name, boolean overwrite) {
  /** Hands over the rows, and gives their number. A row that ends early is filled with NULL. */
  public interface Rows {
    long forEach(Consumer<List<Object>> sink) throws IOException;
  }

  /** Gives the number of rows. */
  public long write(List<Output.Column> columns, Rows rows) throws IOException {
    try (Transactions transactions = new Transactions(database)) {
      DatabaseConnection connection = transactions.connection;
      SqlTable table = transactions.call(() -> check(SqlTable.named(connection, name), columns));
      String hash = Hashing.sha256().hashString(table.name(), UTF_8).toString();
      String prefix = "girank_draft_" + hash.substring(0, 12) + "_";
      for (SqlTable other : transactions.call(table::siblings).values()) {
        if (other.name().startsWith(prefix)) {
          drop(transactions, other);
        }
      }
      SqlTable draft = table.sibling(prefix + UUID.randomUUID().toString().substring(0, 8));
      SqlTable scratch = draft.sibling(draft.name() + "_old");
      long written;
      try {
        written = fill(transactions, draft, columns, rows);
        transactions.run(() -> connection.prepareToPublish(table, draft, written));
        transactions.run(() -> publish(table, draft, scratch));
      } catch (SQLException | IOException | RuntimeException e) {
        dropIfPossible(transactions, draft);
        throw e;
      }
      drop(transactions, draft);
      drop(transactions, scratch);
      return written;
    } catch (SQLException e) {
      throw database.failure("writing the table " + name, e);
    }
  }

  private SqlTable check(SqlTable given, List<Output.Column> columns) throws SQLException {
    if (given.name().isEmpty()) {
      throw new BadInputException(
          "The table has no name; give " + database.setting("table") + " one.");
    }
    DatabaseMetaData about = given.connection().jdbc.getMetaData();
    checkLength(given.name(), about.getMaxTableNameLength());
    for (Output.Column column : columns) {
      checkLength(column.name(), about.getMaxColumnNameLength());
    }
    Optional<SqlTable> existing = given.existing();
    if (existing.isPresent()) {
      checkReplaceable(existing.get());
    }
    return existing.orElse(given);
  }

  /** PostgreSQL would cut a long name, and say nothing. */
  private void checkLength(String identifier, int most) {
    if (most > 0 && identifier.getBytes(UTF_8).length > most) {
      throw new BadInputException(
          "The name '%s' is longer than the %s bytes that %s allows a table or column."
              .formatted(identifier, most, database));
    }
  }

  private void checkReplaceable(SqlTable table) throws SQLException {
    if (table.isView()) {
      throw new BadInputException(name + " is a view; name a table.");
    }
    List<String> referrers = table.referrers();
    if (!referrers.isEmpty()) {
      throw new BadInputException(
          "The table %s cannot be replaced, since %s refers to it; name another, or set a column of it with %s."
              .formatted(name, referrers.get(0), database.setting("update")));
    }
    if (!overwrite) {
      throw new BadInputException(
          "The table " + name + " exists; " + database.setting("overwrite") + " replaces it.");
    }
  }

  private long fill(
      Transactions transactions, SqlTable draft, List<Output.Column> columns, Rows rows)
      throws SQLException, IOException {
    DatabaseConnection connection = transactions.connection;
    String definitions =
        columns.stream()
            .map(column -> connection.quote(column.name()) + " " + connection.type(column.type()))
            .collect(Collectors.joining(", "));
    transactions.run(() -> connection.createDraft(draft, definitions));
    int names = columns.indexOf(Output.Column.NAME);
    if (names >= 0) {
      // Made afterwards, it would be one long transaction.
      String index = "CREATE INDEX " + connection.quote(draft.name() + "_key") + " ON ";
      String key = connection.textIndex(Output.Column.NAME.name());
      transactions.run(() -> connection.execute(index + draft.sql() + " " + key));
    }
    String marks = "?" + ", ?".repeat(columns.size() - 1);
    Batches inserts =
        new Batches(transactions, "INSERT INTO " + draft.sql() + " VALUES (" + marks + ")");
    long written =
        (names < 0 ? rows : sorted(rows, names))
            .forEach(
                cells -> {
                  try {
                    inserts.add(Arrays.copyOf(cells.toArray(), columns.size()));
                  } catch (SQLException e) {
                    throw database.failure("writing the table " + name, e);
                  }
                });
    inserts.finish();
    return written;
  }

  /** In any other order, each transaction would write most pages of the index again. */
  private static Rows sorted(Rows rows, int indexed) {
    return sink -> {
      List<List<Object>> all = new ArrayList<>();
      rows.forEach(all::add);
      all.sort(Comparator.comparing(cells -> cells.get(indexed).toString()));
      all.forEach(sink);
      return all.size();
    };
  }

  private void publish(SqlTable table, SqlTable draft, SqlTable scratch) throws SQLException {
    if (overwrite && table.existing().isPresent()) {
      table.connection().replace(table, draft, scratch);
    } else {
      table.connection().publish(draft, table);
    }
  }

  private static void drop(Transactions transactions, SqlTable table) throws SQLException {
    transactions.pause(0);
    transactions.run(() -> table.connection().execute("DROP TABLE IF EXISTS " + table.sql()));
  }

  private static void dropIfPossible(Transactions transactions, SqlTable draft) {
    try {
      drop(transactions, draft);
    } catch (SQLException | JobFailedException e) {
      LoggerFactory.getLogger(TableWriter.class)
          .warn("{} is left for the next export to drop", draft.name());
    }
  }
}
