package io.girank.api;

import com.google.common.collect.Lists;
import io.girank.api.event.Listener;
import io.girank.driver.export.FileTarget;
import io.girank.driver.export.NodeTable;
import io.girank.driver.export.PathTable;
import io.girank.driver.export.Table;
import io.girank.driver.folder.Labels;
import io.girank.driver.job.Session;
import io.girank.driver.job.Summary;
import io.girank.engine.algorithm.Output;
import io.girank.output.ResultRows;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A finished job: its rows, and how it went. Closing it removes the rows unless the job had an
 * output folder.
 */
public final class Result implements AutoCloseable {
  private final RunFolder run;
  private final ResultRows rows;
  private final Labels labels;
  private final Notices notices;
  private final boolean kept;
  private final Session session;
  private boolean gone;

  Result(RunFolder run, Labels labels, Notices notices, boolean kept, Session session) {

    this.run = run;
    this.rows = run.rows();
    this.labels = labels;
    this.notices = notices;
    this.kept = kept;
    this.session = session;
    session.onClose(() -> gone = !kept);
  }

  /** The names of the columns of {@link Row#cells}. A path query has none. */
  public List<String> columns() {
    return rows.columns().stream().map(Output.Column::name).toList();
  }

  /** Whether the rows have a {@link Row#score}, by which {@link #top} orders them. */
  public boolean isRanking() {
    return rows.isRanking();
  }

  /**
   * The first {@code count} rows, with their ranks and labels: of a ranking the best of each kind,
   * and of other results the first by name.
   */
  public List<Row> top(int count) {
    return read(() -> top(count, kind -> true, labels));
  }

  private List<Row> top(int count, Predicate<String> kinds, Labels source) throws IOException {
    List<ResultRows.Row> lines =
        rows.top(count).stream().filter(line -> kinds.test(line.kind())).toList();
    Map<String, String> found = source.of(lines.stream().flatMap(line -> line.nodes().stream()));
    List<Row> top = new ArrayList<>(lines.size());
    Map<String, Integer> ranks = new HashMap<>();
    for (ResultRows.Row line : lines) {
      List<String> named = line.nodes().stream().map(node -> found.getOrDefault(node, "")).toList();
      top.add(new Row(line, ranks.merge(line.kind(), 1, Integer::sum), named));
    }
    return Collections.unmodifiableList(top);
  }

  /**
   * Hands over every row without holding them all, so with no rank or label. Only a path query's
   * come in order.
   */
  public void forEach(Consumer<Row> action) {
    read(
        () -> {
          rows.forEach(line -> action.accept(new Row(line, 0, List.of())));
          return this;
        });
  }

  /**
   * Writes all rows to one local file, sorted and with a header, in the format of its ending:
   * {@code .tsv}, {@code .csv}, {@code .xlsx}, {@code .parquet} or {@code .nt}. The file appears
   * whole or not at all. Labels come from the files that this result was opened with, else from
   * those that its job was given. What there is to know about the file is added to {@link
   * #notices}.
   *
   * @param overwrite whether an existing file is replaced; else it is refused
   * @return the number of rows
   */
  public long export(Path file, boolean overwrite) {
    return read(() -> new FileTarget(file, overwrite, notices::notice).write(table(kind -> true)));
  }

  /**
   * Writes the rows to a database. A table gets the columns that a file does.
   *
   * @throws io.girank.engine.BadInputException if the database refuses the login, or lacks what is
   *     named
   * @throws io.girank.engine.JobFailedException if it cannot be reached, or stays locked for a
   *     minute
   */
  public Written export(WriteBack target) {
    return read(() -> target.write(this, rows, notices::notice));
  }

  Table table(Predicate<String> kinds) throws IOException {
    if (rows.columns().isEmpty()) {
      if (!labels.files().isEmpty()) {
        notices.notice("An export of paths has no label column, so the labels are not used.");
      }
      return PathTable.of(rows);
    }
    Labels source =
        labels.files().isEmpty()
            ? Labels.givenTo(run.report(), session.newConf(), notices)
            : labels;
    return NodeTable.of(
        rows.columns(),
        rows.isRanking(),
        !source.files().isEmpty(),
        Lists.transform(
            top(Integer.MAX_VALUE, kinds, source),
            row -> new NodeTable.Node(row.rank(), row.cells(), row.label())));
  }

  private <T> T read(Failures.Call<T> call) {
    if (gone) {
      throw new IllegalStateException("The result is closed, and its job had no output folder.");
    }
    return Failures.typed(call);
  }

  /** The number of nodes in the graph; 0 for a path query, which reads only a part. */
  public long nodes() {
    return run.report().nodes();
  }

  /** The number of links in the graph, or of those that a path query kept. */
  public long links() {
    return run.report().links();
  }

  /** The number of iterations, hops or path steps. */
  public int iterations() {
    return run.report().iterations();
  }

  /** Whether a ranking was stopped by {@code max-iterations} before it reached its tolerance. */
  public boolean stoppedShort() {
    return run.report().stoppedShort();
  }

  /** A bound on the summed error of all scores, where the ranking has one. */
  public OptionalDouble errorBound() {
    Double bound = run.report().errorBound();
    return bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound);
  }

  /**
   * The number of broken lines that were skipped. An output folder lists them in {@code
   * rejected.tsv}.
   */
  public long rejectedLines() {
    return run.report().rejectedLines();
  }

  /** What was assumed, skipped or left unused, as sentences. */
  public List<String> notices() {
    return notices.all();
  }

  /** The text of {@code run.json}, which has all that is known of the run. */
  public String runJson() {
    return run.facts().toString();
  }

  /** Tells {@code listener} the summary that the command line prints. */
  public void summarize(Listener listener) {
    Summary.tell(listener, run, kept);
  }

  @Override
  public void close() {
    session.close();
  }
}
