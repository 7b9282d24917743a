package io.girank.driver.job;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import io.girank.api.event.Listener;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.runtime.Backend;
import io.girank.engine.BadInputException;
import io.girank.engine.giraph.CheckpointFolder;
import io.girank.engine.job.JobNotes;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.JobMaster;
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

  private static final int CHANGES_SHOWN = 5;

  /** The content of {@link OutputFolder#UNFINISHED}. */
  record Saved(
      int formatVersion, String run, int attempt, int checkpointEvery, Fingerprint fingerprint) {}

  private final Configuration conf;
  private final OutputFolder output;
  private final Listener listener;
  private final CheckpointFolder checkpoints;
  private int number = 1;
  private OptionalLong resumedFrom = OptionalLong.empty();

  Attempt(Configuration conf, OutputFolder output, Listener listener) {
    this.conf = conf;
    this.output = output;
    this.listener = listener;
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

    Saved saved =
        new Saved(
            JobMaster.CHECKPOINT_VERSION,
            conf.getRaw(Backend.RUN_KEY),
            number,
            GiraphConstants.CHECKPOINT_FREQUENCY.get(conf),
            fingerprint);
    try (OutputStream out =
        output.files().create(new Path(output.work(), OutputFolder.UNFINISHED))) {
      out.write(RunReport.JSON.writeValueAsBytes(saved));
    }
    output.keepWorkIf(this::offerToResume);
  }

  private void resume(Fingerprint fingerprint, Backend backend) throws IOException {
    Saved earlier = read();
    List<String> changes = fingerprint.changesSince(earlier.fingerprint());
    if (!changes.isEmpty()) {
      throw refusal(String.join("; ", changes.subList(0, Math.min(CHANGES_SHOWN, changes.size()))));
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
      listener.notice("The run has no whole checkpoint, so it starts from the beginning.");
    } else {
      conf.setLong(GiraphConstants.RESTART_SUPERSTEP, resumedFrom.getAsLong());
      listener.message("Resuming from superstep " + resumedFrom.getAsLong() + ".");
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
    try (InputStream in = output.files().open(new Path(output.work(), OutputFolder.UNFINISHED))) {
      JsonNode saved = RunReport.JSON.readTree(in);
      if (saved.path("formatVersion").asInt() != JobMaster.CHECKPOINT_VERSION) {
        throw refusal(
            "its checkpoint is from another version of girank, with format "
                + saved.path("formatVersion").asInt()
                + " where this one has "
                + JobMaster.CHECKPOINT_VERSION);
      }
      return RunReport.JSON.treeToValue(saved, Saved.class);
    } catch (JacksonException e) {
      throw refusal("its " + OutputFolder.UNFINISHED + " is damaged");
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

  private boolean offerToResume() throws IOException {
    OptionalLong latest = checkpoints.latest();
    latest.ifPresent(
        superstep ->
            listener.message(
                "The same command with --resume continues from superstep " + superstep + "."));
    return latest.isPresent();
  }

  Path notes() {
    return new Path(output.work(), "notes-" + number + "-" + conf.getRaw(Backend.RUN_KEY));
  }

  /** Where the new result grows, relative to the work folder. */
  String staged() {
    return "parts-" + number + "/" + conf.getRaw(Backend.RUN_KEY);
  }

  Path parts() {
    return new Path(output.work(), staged());
  }

  OptionalLong resumedFrom() {
    return resumedFrom;
  }
}
