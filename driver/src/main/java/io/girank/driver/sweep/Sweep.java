package io.girank.driver.sweep;

import static io.girank.output.Sentences.format;

import io.girank.driver.console.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs what is left of a grid, and brings the folder's reports up to date after each run. */
record Sweep(Terminal terminal, List<String> command, Grid grid, int repeats, SweepFolder folder) {
  SweepResults run(List<PointCommand> points, TrialRunner runner, SharedGraphs graphs)
      throws IOException, InterruptedException {
    record Waiting(int point, int repeat) {}
    List<SweepResults.Run> runs = new ArrayList<>();
    List<Waiting> waiting = new ArrayList<>();
    // Whole passes over the grid, so that a slow spell of the machine spoils no point's median.
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (int point = 0; point < grid.size(); point++) {
        Optional<Trial> earlier = folder.finished(point, repeat);
        if (earlier.isPresent()) {
          runs.add(new SweepResults.Run(point, repeat, earlier.get()));
        } else {
          waiting.add(new Waiting(point, repeat));
        }
      }
    }
    if (!runs.isEmpty()) {
      terminal.message("Continuing: " + runs.size() + " of " + planned() + " runs are done.");
    }
    SweepResults results = publish(runs);
    Map<SplitCommand.Source, Waiting> lastUse = new HashMap<>();
    waiting.forEach(
        run ->
            Optional.ofNullable(points.get(run.point()).load())
                .ifPresent(load -> lastUse.put(load.source(), run)));
    for (Waiting next : waiting) {
      PointCommand point = points.get(next.point());
      Optional<SharedGraphs.Graph> graph = graphs.of(point, next.point());
      String name = "[" + (runs.size() + 1) + "/" + planned() + "] " + grid.label(next.point(), 0);
      terminal.progress(name);
      Trial trial = attempt(runner, point, graph, folder.log(next.point(), next.repeat()));
      SplitCommand load = point.load();
      if (load != null && next.equals(lastUse.get(load.source()))) {
        graphs.release(load.source());
      }
      SweepResults.Run run = new SweepResults.Run(next.point(), next.repeat(), trial);
      folder.record(run);
      runs.add(run);
      results = publish(runs);
      terminal.message(name + ": " + outcome(trial));
    }
    return results;
  }

  /** A saved graph cannot honour every flag that its files can, and then says so by its name. */
  private Trial attempt(
      TrialRunner runner, PointCommand point, Optional<SharedGraphs.Graph> graph, Path log)
      throws InterruptedException {
    Trial trial = runner.run(point, graph, log);
    if (graph.isEmpty() || !graph.get().isNamedIn(trial.error())) {
      return trial;
    }
    terminal.notice("This run reads the files itself, since the saved graph does not serve it.");
    return runner.run(point, Optional.empty(), log);
  }

  private int planned() {
    return grid.size() * repeats;
  }

  private SweepResults publish(List<SweepResults.Run> runs) throws IOException {
    SweepResults results = new SweepResults(grid, runs);
    folder.write(SweepFolder.CSV, ResultsCsv.of(results));
    folder.write(SweepFolder.REPORT, HtmlReport.of(command, results, planned()));
    return results;
  }

  private static String outcome(Trial trial) {
    String time = format("%.1f s", trial.measures().getOrDefault(Measure.SECONDS, 0.0));
    return switch (trial.status()) {
      case DONE -> time;
      case NOT_CONVERGED -> time + ", not converged";
      case FAILED -> "failed: " + trial.error();
    };
  }
}
