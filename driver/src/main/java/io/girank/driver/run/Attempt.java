package io.girank.driver.run;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.console.Terminal;
import io.girank.giraph.CheckpointFolder;
import io.girank.job.JobNotes;
import io.girank.job.Report;
import io.girank.option.BadInputException;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * One attempt at a run: where its tasks write, and the checkpoint that it continues from. Each
 * attempt has a folder of its own, which the dying tasks of an earlier one cannot disturb.
 */
final class Attempt {
  /** The file in the output's work folder that describes a run with checkpoints. */
  static final String FILE = "unfinished.json";

  private static final int FORMAT_VERSION = 1;
  private static final int CHANGES_SHOWN = 5;

  /** {@code driver} is the start time of process {@code pid}, which tells it from a later one. */
  record Saved(
      int formatVersion,
      String run,
      int attempt,
      long pid,
      String driver,
      int checkpointEvery,
      Fingerprint fingerprint) {}

  private final Configuration conf;
  private final OutputFolder output;
  private final Terminal terminal;
  private final CheckpointFolder checkpoints;
  private int number = 1;
  private OptionalLong resumedFrom = OptionalLong.empty();

  Attempt(Configuration conf, OutputFolder output, Terminal terminal) {
    this.conf = conf;
    this.output = output;
    this.terminal = terminal;
    checkpoints = new CheckpointFolder(output.files(), new Path(output.work(), "checkpoints"));
    conf.set(Backend.RUN_KEY, "girank-" + Long.toHexString(new Random().nextLong()));
  }

  /** Whether the run saves checkpoints or continues from one. */
  boolean isResumable() {
    return output.isResumed() || GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) > 0;
  }

  /** Sets up checkpoints, and with {@code --resume} the restart from the latest. */
  void makeResumable(Fingerprint fingerprint, Backend backend) throws IOException {
    if (!output.files().getUri().equals(FileSystem.get(conf).getUri())) {
      throw new BadInputException(
          "Giraph keeps checkpoints on the default file system; give -o a folder on "
              + FileSystem.get(conf).getUri()
              + ".");
    }
    if (output.isResumed()) {
      resume(fingerprint, backend);
    }
    GiraphConstants.CHECKPOINT_DIRECTORY.set(conf, checkpoints.folder().toString());
    ProcessHandle self = ProcessHandle.current();
    Saved saved =
        new Saved(
            FORMAT_VERSION,
            conf.getRaw(Backend.RUN_KEY),
            number,
            self.pid(),
            identity(self),
            GiraphConstants.CHECKPOINT_FREQUENCY.get(conf),
            fingerprint);
    try (OutputStream out = output.files().create(new Path(output.work(), FILE))) {
      out.write(Report.JSON.writeValueAsBytes(saved));
    }
    output.keepWorkIf(this::offerToResume);
  }

  private void resume(Fingerprint fingerprint, Backend backend) throws IOException {
    Saved earlier = read();
    List<String> changes = fingerprint.changesSince(earlier.fingerprint());
    if (!changes.isEmpty()) {
      throw refusal(String.join("; ", changes.subList(0, Math.min(CHANGES_SHOWN, changes.size()))));
    }
    if (ProcessHandle.of(earlier.pid())
        .filter(
            driver ->
                !driver.equals(ProcessHandle.current())
                    && identity(driver).equals(earlier.driver()))
        .isPresent()) {
      throw new BadInputException(
          "The run in "
              + RunFolder.shown(output.path())
              + " is still going, as process "
              + earlier.pid()
              + "; wait for it, or stop it.");
    }
    conf.set(Backend.RUN_KEY, earlier.run());
    backend.stopEarlierAttempts(conf);
    if (GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) == 0) {
      GiraphConstants.CHECKPOINT_FREQUENCY.set(conf, earlier.checkpointEvery());
    }
    number = earlier.attempt() + 1;
    resumedFrom = checkpoints.latest();
    checkpoints.keepOnly(resumedFrom.orElse(-1));
    if (resumedFrom.isEmpty()) {
      for (FileStatus notes : earlierNotes()) {
        output.files().delete(notes.getPath(), true);
      }
      terminal.warning("The run has no whole checkpoint, so it starts from the beginning.");
    } else {
      conf.setLong(GiraphConstants.RESTART_SUPERSTEP, resumedFrom.getAsLong());
      terminal.info("Resuming from superstep " + resumedFrom.getAsLong() + ".");
      keepRejectedLines();
    }
  }

  /**
   * The input is not read again, so its broken lines are known only from the attempt that read it.
   */
  private void keepRejectedLines() throws IOException {
    FileStatus[] earlier = earlierNotes();
    output.files().mkdirs(notes());
    for (FileStatus attempt : earlier) {
      for (FileStatus note :
          output
              .files()
              .listStatus(
                  attempt.getPath(), file -> file.getName().startsWith(JobNotes.REJECTED))) {
        output.files().rename(note.getPath(), new Path(notes(), note.getPath().getName()));
      }
    }
  }

  private FileStatus[] earlierNotes() throws IOException {
    return output.files().listStatus(output.work(), file -> file.getName().startsWith("notes-"));
  }

  private Saved read() throws IOException {
    try (InputStream in = output.files().open(new Path(output.work(), FILE))) {
      JsonNode saved = Report.JSON.readTree(in);
      if (saved.path("formatVersion").asInt() != FORMAT_VERSION) {
        throw refusal("its " + FILE + " is damaged or from another version of girank");
      }
      return Report.JSON.treeToValue(saved, Saved.class);
    } catch (JacksonException e) {
      throw refusal("its " + FILE + " is damaged");
    }
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(
        "The run in "
            + RunFolder.shown(output.path())
            + " cannot be resumed: "
            + cause
            + ". Repeat it as it was, or start again with --overwrite in place of --resume.");
  }

  private static String identity(ProcessHandle process) {
    return process.info().startInstant().map(Object::toString).orElse("");
  }

  private boolean offerToResume() throws IOException {
    OptionalLong latest = checkpoints.latest();
    latest.ifPresent(
        superstep ->
            terminal.info(
                "The same command with --resume continues from superstep " + superstep + "."));
    return latest.isPresent();
  }

  Path notes() {
    return new Path(output.work(), "notes-" + number);
  }

  Path parts() {
    return new Path(output.work(), "parts-" + number);
  }

  OptionalLong resumedFrom() {
    return resumedFrom;
  }
}
