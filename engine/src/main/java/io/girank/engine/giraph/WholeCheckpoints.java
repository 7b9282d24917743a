package io.girank.engine.giraph;

import org.apache.giraph.bsp.checkpoints.DefaultCheckpointSupportedChecker;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.master.MasterCompute;
import org.apache.hadoop.conf.Configuration;

/**
 * Declines a checkpoint while requests to remove vertices are on their way. Giraph does not save
 * those, so a resumed job would have the vertices back.
 */
public class WholeCheckpoints extends DefaultCheckpointSupportedChecker {
  /** A master whose job removes vertices. */
  public interface Remover {
    /** Whether the last superstep has asked for any to go. */
    boolean hasRemovalsPending();
  }

  /** Leaves any checker in place that the job has chosen. */
  public static void install(Configuration conf) {
    if (GiraphConstants.CHECKPOINT_SUPPORTED_CHECKER.get(conf)
        == DefaultCheckpointSupportedChecker.class) {
      GiraphConstants.CHECKPOINT_SUPPORTED_CHECKER.set(conf, WholeCheckpoints.class);
    }
  }

  @Override
  public boolean isCheckpointSupported(GiraphConfiguration conf, MasterCompute master) {
    return super.isCheckpointSupported(conf, master)
        && !(master instanceof Remover remover && remover.hasRemovalsPending());
  }
}
