package io.girank.api;

import com.google.common.collect.Iterables;
import io.girank.database.ColumnUpdate;
import io.girank.database.Database;
import io.girank.database.TableWriter;
import io.girank.driver.database.Databases;
import io.girank.driver.export.Table;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import io.girank.output.ResultRows;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where in a database a result goes. The database's other clients keep working meanwhile.
 *
 * <pre>{@code
 * result.export(WriteBack.update("jdbc:sqlite:site.db", "TAG.adapted_page_rank", "tag").kind("tag"))
 * }</pre>
 */
public final class WriteBack {
  private final String url;
  private final String target;
  private final @Nullable String key;
  private @Nullable String password;
  private @Nullable String kind;
  private boolean overwrite;

  private WriteBack(String url, String target, @Nullable String key) {
    this.url = url;
    this.target = target;
    this.key = key;
  }

  /** A table of its own, with the columns of an exported file. It appears whole or not at all. */
  public static WriteBack table(String jdbcUrl, String table) {
    return new WriteBack(jdbcUrl, table, null);
  }

  /**
   * A column of a table that exists. An update that was cut short is finished by running it again.
   *
   * @param column as {@code TABLE.COLUMN}
   * @param key the column that is compared with the names of the nodes, exactly
   */
  public static WriteBack update(String jdbcUrl, String column, String key) {
    return new WriteBack(jdbcUrl, column, key);
  }

  /**
   * Writes only the nodes of this kind, such as {@code tag}. An update needs it if there are
   * several.
   */
  public WriteBack kind(String kind) {
    this.kind = kind;
    return this;
  }

  /** Lets a table replace one that exists, in one step. */
  public WriteBack overwrite() {
    overwrite = true;
    return this;
  }

  /** Sets the password, in place of the environment's {@code GIRANK_DATABASE_PASSWORD}. */
  public WriteBack password(String password) {
    this.password = password;
    return this;
  }

  Written write(Result result, ResultRows rows, Consumer<String> notices) throws IOException {
    Database database = Databases.at(url, password);
    Predicate<String> wanted = wanted(rows);
    if (key == null) {
      TableWriter writer = new TableWriter(database, target, overwrite);
      Table table = result.table(wanted);
      return new Written(
          writer.write(table.columns(), sink -> table.rows().forEach(sink::accept)), 0, 0);
    }
    List<Output.Column> columns = rows.columns();
    List<Output.Column> own =
        columns.subList(columns.indexOf(Output.Column.NAME) + 1, columns.size());
    if (own.size() != 1) {
      throw new BadInputException(
          "--update needs a result with one value for each node; write this one with --table.");
    }
    Map<String, Object> values = new HashMap<>();
    rows.forEach(
        line -> {
          if (wanted.test(line.kind())) {
            values.put(line.name(), Iterables.getLast(line.cells()));
          }
        });
    ColumnUpdate.Counts counts =
        new ColumnUpdate(database, values, notices).run(target, key, own.get(0).type());
    return new Written(counts.rows(), counts.namesWithoutRow(), counts.rowsWithoutScore());
  }

  /** Tells the kinds to write. */
  private Predicate<String> wanted(ResultRows rows) throws IOException {
    Set<String> kinds = new TreeSet<>();
    if (rows.hasKinds()) {
      rows.forEach(line -> kinds.add(line.kind()));
    }
    String choices = String.join(", ", kinds);
    if (kind == null && key != null && kinds.size() > 1) {
      throw new BadInputException(
          "The result has several kinds of node; pick one of " + choices + " with --kind.");
    }
    if (kind != null && !kinds.contains(kind)) {
      throw new BadInputException(
          kinds.isEmpty()
              ? "The result has no kinds; leave out --kind."
              : "The result has no kind '" + kind + "'; pick one of " + choices + ".");
    }
    return kind == null ? any -> true : kind::equals;
  }
}
