package io.girank.driver.job;

import io.girank.api.event.Listener;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.runtime.Backend;
import io.girank.engine.BadInputException;
import io.girank.engine.giraph.CheckpointFolder;
import io.girank.engine.giraph.CheckpointPace;
import io.girank.engine.job.JobNotes;
import io.girank.engine.master.JobMaster;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.jspecify.annotations.Nullable;

/**
 * The current attempt at a run: where its tasks write, and the checkpoint that it continues from.
 * Each attempt has folders of its own, so a task of an earlier one that is still alive, or comes
 * back, writes where nothing is read.
 */
final class Attempt {
  private final Configuration conf;
  private final OutputFolder output;
  private final Backend backend;
  private final Listener listener;
  private int number = 1;
  private OptionalLong resumedFrom = OptionalLong.empty();
  private @Nullable Fingerprint fingerprint;

  Attempt(Configuration conf, OutputFolder output, Backend backend, Listener listener) {
    this.conf = conf;
    this.output = output;
    this.backend = backend;
    this.listener = listener;
    conf.set(Backend.RUN_KEY, "girank-" + Long.toHexString(new Random().nextLong()));
  }

  /** Whether the run saves checkpoints or continues from one. */
  boolean wantsCheckpoints() {
    return output.isResumed() || GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) > 0;
  }

  /** Takes over the folder's unfinished run, if it was opened for that. */
  void resume(Fingerprint now) throws IOException {
    if (wantsCheckpoints() && !canHoldCheckpoints()) {
      throw new BadInputException(
          "Giraph keeps checkpoints on the default file system; give -o a folder on "
              + FileSystem.get(conf).getUri()
              + ".");
    }
    if (output.isResumed()) {
      UnfinishedRun earlier = UnfinishedRun.require(output, now);
      conf.set(Backend.RUN_KEY, earlier.run());
      if (GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) == 0 && earlier.checkpointEvery() > 0) {
        GiraphConstants.CHECKPOINT_FREQUENCY.set(conf, earlier.checkpointEvery());
      }
      number = earlier.attempt();
      next();
      if (resumedFrom.isEmpty()) {
        listener.notice("The run has no whole checkpoint, so it starts from the beginning.");
      }
    }
  }

  /** Has a job on a cluster save checkpoints at its own pace, unless the user has set one. */
  void checkpointByDefault() throws IOException {
    if (backend.isRemote()
        && conf.get(GiraphConstants.CHECKPOINT_FREQUENCY.getKey()) == null
        && canHoldCheckpoints()) {
      CheckpointPace.install(conf);
    }
  }

  private boolean canHoldCheckpoints() throws IOException {
    return output.files().getUri().equals(FileSystem.get(conf).getUri());
  }

  /** Lets the checkpoints outlast this process, for a later {@code --resume}. */
  void makeResumable(Fingerprint of) {
    fingerprint = of;
    output.keepWorkIf(this::offerToResume);
  }

  /** Ends this attempt and starts on the next, which gets its last checkpoint. */
  void next() throws IOException {
    backend.stopEarlierAttempts(conf);
    Path earlierNotes = notes();
    List<Path> abandoned = List.of(earlierNotes, parts().getParent());
    // The run may have been embedded and now be on a cluster, or the other way round.
    List<CheckpointFolder> earlier = List.of(checkpoints(true), checkpoints(false));
    number++;
    for (CheckpointFolder folder : earlier) {
      checkpoints().takeOver(folder.folder());
    }
    resumedFrom = checkpoints().latest();
    if (resumedFrom.isPresent()) {
      listener.message("Resuming from superstep " + resumedFrom.getAsLong() + ".");
      keepRejectedLines(earlierNotes);
    }
    for (Path folder : abandoned) {
      output.files().delete(folder, true);
    }
  }

  /** The input is not read again, so its broken lines are known only from earlier attempts. */
  private void keepRejectedLines(Path earlier) throws IOException {
    FileSystem files = output.files();
    files.mkdirs(notes());
    if (files.exists(earlier)) {
      for (FileStatus note :
          files.listStatus(earlier, file -> file.getName().startsWith(JobNotes.REJECTED))) {
        files.rename(note.getPath(), new Path(notes(), note.getPath().getName()));
      }
    }
  }

  /** Points the job's settings at this attempt's folders, and records it for {@code --resume}. */
  void begin() throws IOException {
    conf.set(JobNotes.FOLDER_KEY, notes().toString());
    conf.set(FileOutputFormat.OUTDIR, parts().toString());
    if (wantsCheckpoints()) {
      GiraphConstants.CHECKPOINT_DIRECTORY.set(conf, checkpoints().folder().toString());
    }
    if (resumedFrom.isPresent()) {
      conf.setLong(GiraphConstants.RESTART_SUPERSTEP, resumedFrom.getAsLong());
    } else if (number > 1) {
      conf.unset(GiraphConstants.RESTART_SUPERSTEP);
    }
    if (fingerprint != null) {
      int every =
          CheckpointPace.isInstalled(conf) ? 0 : GiraphConstants.CHECKPOINT_FREQUENCY.get(conf);
      new UnfinishedRun(JobMaster.CHECKPOINT_VERSION, run(), number, every, fingerprint)
          .write(output);
    }
  }

  private boolean offerToResume() throws IOException {
    OptionalLong latest = checkpoints().latest();
    latest.ifPresent(
        superstep ->
            listener.message(
                "The same command with --resume continues from superstep " + superstep + "."));
    return latest.isPresent();
  }

  private CheckpointFolder checkpoints() {
    return checkpoints(backend.isRemote());
  }

  /** An embedded task ends with its driver, so there one folder serves all attempts. */
  private CheckpointFolder checkpoints(boolean remote) {
    String name = remote ? "checkpoints-" + number + "-" + run() : "checkpoints";
    return new CheckpointFolder(output.files(), new Path(output.work(), name));
  }

  private String run() {
    return conf.getRaw(Backend.RUN_KEY);
  }

  private Path notes() {
    return new Path(output.work(), "notes-" + number + "-" + run());
  }

  /** Where the new result grows, relative to the work folder. */
  String staged() {
    return "parts-" + number + "/" + run();
  }

  Path parts() {
    return new Path(output.work(), staged());
  }

  OptionalLong resumedFrom() {
    return resumedFrom;
  }
}
