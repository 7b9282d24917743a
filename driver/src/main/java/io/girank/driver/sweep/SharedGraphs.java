package io.girank.driver.sweep;

import static io.girank.output.Sentences.format;

import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.driver.job.Session;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** The graphs that a sweep has loaded, each when a run first needed it. They are temporary. */
final class SharedGraphs implements AutoCloseable {
  /** A saved graph, and the seconds that loading it took. */
  record Graph(String path, double seconds) {
    boolean isNamedIn(String error) {
      return error.contains(path.substring(path.lastIndexOf('/')));
    }
  }

  /** The graph is absent if runs must read the files. Closing the session removes it. */
  private record Entry(Session session, Optional<Graph> graph) {}

  private final Terminal terminal;
  private final SweepFolder folder;
  private final SweepSnapshot snapshot;
  private final Map<SplitCommand.Source, Entry> entries = new HashMap<>();

  SharedGraphs(Terminal terminal, SweepFolder folder, SweepSnapshot snapshot) {
    this.snapshot = snapshot;
    this.terminal = terminal;
    this.folder = folder;
  }

  /** The graph for a point, or nothing if the point is to read its input itself. */
  Optional<Graph> of(PointCommand command, int point) throws IOException, InterruptedException {
    SplitCommand load = command.load();
    if (load == null || folder.rereads()) {
      return Optional.empty();
    }
    Entry entry = entries.get(load.source());
    if (entry == null) {
      Session session = command.flags().fileSession(terminal);
      entries.put(load.source(), new Entry(session, Optional.empty()));
      entry = new Entry(session, save(load, session, folder.loadLog(point)));
      entries.put(load.source(), entry);
    }
    return entry.graph();
  }

  private Optional<Graph> save(SplitCommand load, Session session, Path log)
      throws IOException, InterruptedException {
    Configuration conf = session.newConf();
    if (SplitCommand.isSetByKeys(conf) || load.isSavedAlready(conf)) {
      return Optional.empty();
    }
    String inputs =
        load.source().inputs().stream().map(snapshot::asNamed).collect(Collectors.joining(" "));
    terminal.progress("Loading " + inputs);
    String graph = session.scratchFolder().toString();
    ChildProcess child = ChildProcess.run(load.savingTo(graph, conf), log);
    if (child.status() != Exit.DONE) {
      terminal.notice(
          "Each run reads " + inputs + " itself, since the load failed: " + child.error());
      return Optional.empty();
    }
    terminal.message(format("Loaded %s: %.1f s", inputs, child.seconds()));
    return Optional.of(new Graph(graph, child.seconds()));
  }

  /** Removes a graph that no further run needs. */
  void release(SplitCommand.Source source) {
    Optional.ofNullable(entries.remove(source)).ifPresent(entry -> entry.session().close());
  }

  @Override
  public void close() {
    List.copyOf(entries.keySet()).forEach(this::release);
  }
}
