package io.girank.input.read;

import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.input.ReadSettings;
import io.girank.input.plan.InputPiece;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/** Reads whole files outside a job, with warnings in place of the job's summary. */
record SideReading(Configuration conf, ReadSettings settings, Consumer<String> warnings) {
  private static final int SHOWN = 5;

  /** Reads one open file to its end. */
  interface Step {
    void read(OpenPiece file) throws IOException;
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
        conclude(piece.stored().name(), file.inputCounts(), shown);
      }
    }
  }

  private void conclude(String name, InputCounts inputCounts, List<String> shown) {
    long broken = inputCounts.count(InputCounts.REJECTED);
    if (inputCounts.tooManyRejected()) {
      throw new BadInputException(
          "%s; %s of its %s lines are broken, so check that it is the right file."
              .formatted(shown.get(0), broken, inputCounts.count(InputCounts.LINES)));
    }
    shown.forEach(line -> warnings.accept("Skipped " + line + "."));
    if (broken > shown.size()) {
      warnings.accept("Skipped " + broken + " broken lines of " + name + " in all.");
    }
    inputCounts.notices().forEach(warnings);
  }
}
