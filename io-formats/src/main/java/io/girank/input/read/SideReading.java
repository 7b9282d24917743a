package io.girank.input.read;

import io.girank.engine.BadInputException;
import io.girank.engine.job.Tally;
import io.girank.input.ReadSettings;
import io.girank.input.plan.InputPiece;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/** Reads whole files outside a job, with warnings in place of the job's summary. */
final class SideReading {
  private static final int SHOWN = 5;

  private final Configuration conf;
  private final ReadSettings settings;
  private final Consumer<String> warnings;

  /** Reads one open file to its end. */
  interface Step {
    void read(OpenPiece file) throws IOException;
  }

  SideReading(Configuration conf, ReadSettings settings, Consumer<String> warnings) {
    this.settings = settings;
    this.conf = conf;
    this.warnings = warnings;
  }

  void warn(String warning) {
    warnings.accept(warning);
  }

  void each(List<InputPiece> files, Step step) throws IOException {
    for (InputPiece piece : files) {
      List<String> shown = new ArrayList<>();
      BrokenLineSink rejects =
          (name, position, reason, text) -> {
            if (shown.size() < SHOWN) {
              shown.add(name + ", " + position + ": " + reason);
            }
          };
      try (OpenPiece file = new OpenPiece(piece, conf, settings, rejects)) {
        step.read(file);
        conclude(piece.stored().name(), file.tally(), shown);
      }
    }
  }

  private void conclude(String name, Tally tally, List<String> shown) {
    long broken = tally.count(Tally.REJECTED);
    if (tally.tooManyRejected()) {
      throw new BadInputException(
          shown.get(0)
              + "; "
              + broken
              + " of its "
              + tally.count(Tally.LINES)
              + " lines are broken, so check that it is the right file.");
    }
    shown.forEach(line -> warn("Skipped " + line + "."));
    if (broken > shown.size()) {
      warn("Skipped " + broken + " broken lines of " + name + " in all.");
    }
    tally.notices().forEach(warnings);
  }
}
