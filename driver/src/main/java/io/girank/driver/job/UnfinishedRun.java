package io.girank.driver.job;

import static io.girank.output.Sentences.format;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.folder.OutputFolder;
import io.girank.engine.BadInputException;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.JobMaster;
import io.girank.output.NamedOutput;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.hadoop.fs.Path;

/**
 * The content of {@link OutputFolder#UNFINISHED}: what {@code --resume} must know of a run.
 *
 * @param run the word that all attempts share
 * @param checkpointEvery the interval that the user chose, or 0
 */
public record UnfinishedRun(
    int formatVersion, String run, int attempt, int checkpointEvery, Fingerprint fingerprint) {
  private static final int CHANGES_SHOWN = 5;

  /** Records a run that takes no checkpoints, but keeps other work in its folder. */
  public static void mark(OutputFolder output, Fingerprint fingerprint) throws IOException {
    new UnfinishedRun(JobMaster.CHECKPOINT_VERSION, "", 1, 0, fingerprint).write(output);
  }

  /** The run in {@code output}. It is refused unless it is the one that {@code now} describes. */
  public static UnfinishedRun require(OutputFolder output, Fingerprint now) throws IOException {
    UnfinishedRun earlier = read(output);
    List<String> changes = now.changesSince(earlier.fingerprint);
    if (!changes.isEmpty()) {
      throw refusal(
          output, String.join("; ", changes.subList(0, Math.min(CHANGES_SHOWN, changes.size()))));
    }
    return earlier;
  }

  void write(OutputFolder output) throws IOException {
    NamedOutput.write(output.files(), file(output), RunReport.JSON.writeValueAsBytes(this));
  }

  private static UnfinishedRun read(OutputFolder output) throws IOException {
    try (InputStream in = output.files().open(file(output))) {
      JsonNode saved = RunReport.JSON.readTree(in);
      if (saved.path("formatVersion").asInt() != JobMaster.CHECKPOINT_VERSION) {
        throw refusal(
            output,
            format(
                "its checkpoint is from another version of girank, with format %s where this one has %s",
                saved.path("formatVersion").asInt(), JobMaster.CHECKPOINT_VERSION));
      }
      return RunReport.JSON.treeToValue(saved, UnfinishedRun.class);
    } catch (JacksonException e) {
      throw refusal(output, "its " + OutputFolder.UNFINISHED + " is damaged");
    }
  }

  private static Path file(OutputFolder output) {
    return new Path(output.work(), OutputFolder.UNFINISHED);
  }

  private static BadInputException refusal(OutputFolder output, String cause) {
    return new BadInputException(
        format(
            "The run in %s cannot be resumed: %s. Repeat it as it was, or start again with --overwrite in place of --resume.",
            RunFolder.shown(output.path()), cause));
  }
}
