package io.girank.driver.run;

import io.girank.option.BadInputException;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that let a job survive its own end. */
public final class CheckpointFlags {
  @CommandLine.Option(
      names = "--checkpoint-every",
      paramLabel = "N",
      description = "Save the job's state in the -o folder every N supersteps.")
  private @Nullable Integer every;

  @CommandLine.Option(
      names = "--resume",
      description = "Continue the unfinished run in the -o folder from its last checkpoint.")
  private boolean resume;

  /** Checks the flags, stores the frequency, and says how to treat the output folder. */
  public OutputFolder.Claim apply(Configuration conf, boolean hasOutput, boolean overwrite) {
    if (every != null && every < 1) {
      throw new BadInputException("--checkpoint-every must be at least 1, not " + every + ".");
    }
    if ((every != null || resume) && !hasOutput) {
      throw new BadInputException("Checkpoints are kept in the output folder; name it with -o.");
    }
    if (every != null) {
      GiraphConstants.CHECKPOINT_FREQUENCY.set(conf, every);
    }
    return resume ? OutputFolder.Claim.RESUME : OutputFolder.Claim.of(overwrite);
  }
}
