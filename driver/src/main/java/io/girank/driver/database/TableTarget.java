package io.girank.driver.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.girank.driver.export.Table;
import io.girank.driver.export.Target;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.algorithm.Output;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;

/**
 * A table of its own in a database. The rows go into a draft, which then takes the table's place in
 * one step. The next export to the same table drops the draft of one that was killed.
 */
public final class TableTarget implements Target {
  private final Database database;
  private final Dialect dialect;
  private final String name;
  private final boolean overwrite;

  public TableTarget(Database database, String name, boolean overwrite) {
    this.database = database;
    this.dialect = database.dialect();
    this.name = name;
    this.overwrite = overwrite;
  }

  @Override
  public long write(Table table) throws IOException {
    try (Transactions transactions = new Transactions(database)) {
      TableName target = transactions.run(connection -> check(connection, table));
      dropDrafts(transactions, target);
      TableName draft =
          target.sibling(draftPrefix(target) + UUID.randomUUID().toString().substring(0, 8));
      TableName spare = draft.sibling(draft.name() + "_old");
      long rows;
      try {
        rows = fill(transactions, draft, table);
        transactions.execute(
            connection -> dialect.prepareToPublish(connection, target, draft, rows));
        transactions.execute(connection -> publish(connection, target, draft, spare));
      } catch (SQLException | IOException | RuntimeException e) {
        dropIfPossible(transactions, draft);
        throw e;
      }
      drop(transactions, draft);
      drop(transactions, spare);
      return rows;
    } catch (SQLException e) {
      throw database.failure("writing the table " + name, e);
    }
  }

  private TableName check(Connection connection, Table table) throws SQLException {
    TableName given = TableName.of(connection, dialect, name);
    if (given.name().isEmpty()) {
      throw new BadInputException("The table has no name; give --table one.");
    }
    DatabaseMetaData about = connection.getMetaData();
    checkLength(given.name(), about.getMaxTableNameLength());
    for (Output.Column column : table.columns()) {
      checkLength(column.name(), about.getMaxColumnNameLength());
    }
    Optional<TableName> existing = existing(connection, given);
    if (existing.isPresent()) {
      checkReplaceable(connection, existing.get());
    }
    return existing.orElse(given);
  }

  /** PostgreSQL would cut a long name, and say nothing. */
  private void checkLength(String identifier, int most) {
    if (most > 0 && identifier.getBytes(UTF_8).length > most) {
      throw new BadInputException(
          "The name '"
              + identifier
              + "' is longer than the "
              + most
              + " bytes that "
              + database
              + " allows a table or column.");
    }
  }

  /** A table in another case of letters counts only where the database cannot tell them apart. */
  private static Optional<TableName> existing(Connection connection, TableName table)
      throws SQLException {
    boolean exact = connection.getMetaData().supportsMixedCaseQuotedIdentifiers();
    return TableName.among(TableName.tables(connection, table.schema()), table.name())
        .filter(found -> !exact || found.equals(table));
  }

  private void checkReplaceable(Connection connection, TableName table) throws SQLException {
    if (table.isView(connection)) {
      throw new BadInputException(name + " is a view; name a table.");
    }
    List<String> referring =
        TableName.all(
            connection.getMetaData().getExportedKeys(null, table.schema(), table.name()),
            "FKTABLE_NAME");
    if (!referring.isEmpty()) {
      throw new BadInputException(
          "The table "
              + name
              + " cannot be replaced, since "
              + referring.get(0)
              + " refers to it; name another, or set a column of it with --update.");
    }
    if (!overwrite) {
      throw new BadInputException("The table " + name + " exists; --overwrite replaces it.");
    }
  }

  private static String draftPrefix(TableName table) {
    return "girank_draft_"
        + Hashing.sha256().hashString(table.name(), UTF_8).toString().substring(0, 12)
        + "_";
  }

  private void dropDrafts(Transactions transactions, TableName table) throws SQLException {
    for (TableName other :
        transactions.run(connection -> TableName.tables(connection, table.schema()))) {
      if (other.name().startsWith(draftPrefix(table))) {
        drop(transactions, other);
      }
    }
  }

  private void drop(Transactions transactions, TableName table) throws SQLException {
    transactions.pause();
    transactions.execute(
        connection -> Dialect.execute(connection, "DROP TABLE IF EXISTS " + table.sql(dialect)));
  }

  private void dropIfPossible(Transactions transactions, TableName draft) {
    try {
      drop(transactions, draft);
    } catch (SQLException | JobFailedException e) {
      LoggerFactory.getLogger(TableTarget.class)
          .warn("{} is left for the next export to drop", draft.name());
    }
  }

  private long fill(Transactions transactions, TableName draft, Table table)
      throws SQLException, IOException {
    List<Output.Column> columns = table.columns();
    transactions.execute(
        connection ->
            dialect.createDraft(
                connection,
                draft,
                columns.stream()
                    .map(column -> dialect.quote(column.name()) + " " + dialect.type(column.type()))
                    .collect(Collectors.joining(", "))));
    int names = columns.indexOf(Output.Column.NAME);
    if (names >= 0) {
      // Made afterwards, it would be one long transaction.
      transactions.execute(
          connection ->
              Dialect.execute(connection, dialect.createIndex(draft, Output.Column.NAME.name())));
    }
    Batches inserts =
        new Batches(
            transactions,
            "INSERT INTO "
                + draft.sql(dialect)
                + " VALUES ("
                + String.join(", ", Collections.nCopies(columns.size(), "?"))
                + ")");
    long rows =
        (names < 0 ? table.rows() : sorted(table.rows(), names))
            .forEach(
                cells -> {
                  try {
                    inserts.add(Arrays.copyOf(cells.toArray(), columns.size()));
                  } catch (SQLException e) {
                    throw database.failure("writing the table " + name, e);
                  }
                });
    inserts.finish();
    return rows;
  }

  /** In any other order, each transaction would write most pages of the index again. */
  private static Table.Rows sorted(Table.Rows rows, int indexed) {
    return sink -> {
      List<List<Object>> all = new ArrayList<>();
      rows.forEach(all::add);
      all.sort(Comparator.comparing(cells -> cells.get(indexed).toString()));
      for (List<Object> cells : all) {
        sink.row(cells);
      }
      return all.size();
    };
  }

  private void publish(Connection connection, TableName table, TableName draft, TableName spare)
      throws SQLException {
    if (overwrite && existing(connection, table).isPresent()) {
      dialect.replace(connection, table, draft, spare);
    } else {
      dialect.publish(connection, draft, table);
    }
  }
}
