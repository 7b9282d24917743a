package io.girank.driver.console;

import io.girank.api.event.Progress;
import java.util.Locale;

/** A job's progress in words. */
final class ProgressLine {
  private ProgressLine() {}

  static String of(Progress progress) {
    String state =
        switch (progress.stage()) {
          case QUERYING -> String.format(Locale.ROOT, "fetching: %,d rows", progress.done());
          case STARTING -> "starting";
          case WAITING ->
              progress.total() == 0
                  ? "waiting for the job"
                  : "waiting for the cluster: "
                      + progress.done()
                      + " of "
                      + progress.total()
                      + " tasks run";
          case READING ->
              String.format(
                  Locale.ROOT,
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
                      : String.format(Locale.ROOT, ", residual %.2e", progress.residual()));
          case INDEXING -> "writing the index";
          case ENDED -> "";
        };
    return progress.seconds() == 0
        ? state
        : String.format(Locale.ROOT, "%5.1f s  %s", progress.seconds(), state);
  }
}
