package io.girank.driver.console;

import static io.girank.output.Sentences.format;

import io.girank.api.event.Progress;

/** A job's progress in words. */
final class ProgressLine {
  private ProgressLine() {}

  static String of(Progress progress) {
    String state =
        switch (progress.stage()) {
          case QUERYING -> format("fetching: %,d rows", progress.done());
          case STARTING -> "starting";
          case WAITING ->
              progress.total() == 0
                  ? "waiting for the job"
                  : format(
                      "waiting for the cluster: %s of %s tasks run",
                      progress.done(), progress.total());
          case READING ->
              format(
                  "reading: %,.1f of %,.1f MB (%d%%)",
                  progress.done() / 1e6,
                  progress.total() / 1e6,
                  100 * progress.done() / progress.total());
          case BUILDING -> "building the graph";
          case COMPUTING ->
              "iteration "
                  + progress.done()
                  + (progress.residual() == 0
                      ? ""
                      : format(", residual %.2e", progress.residual()));
          case INDEXING -> "writing the index";
          case ENDED -> "";
        };
    return progress.seconds() == 0 ? state : format("%5.1f s  %s", progress.seconds(), state);
  }
}
