package io.girank.engine.giraph;

import com.google.common.base.Stopwatch;
import com.google.common.base.Ticker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.master.MasterCompute;
import org.apache.hadoop.conf.Configuration;

/**
 * Spaces checkpoints by what they cost, so that they take a twentieth of a job's time at most.
 * Giraph knows only fixed intervals, but asks this class before each checkpoint, so the interval is
 * set to one superstep and most are declined.
 */
public final class CheckpointPace extends WholeCheckpoints {
  /** Less work than this is done again sooner than a job is started again. */
  private static final Duration LEAST = Duration.ofSeconds(10);

  private static final int WORK_PER_COST = 20;

  private final Stopwatch sinceLast;
  private Duration cost = Duration.ZERO;
  private boolean writing;

  /** For Giraph, which creates it as the master starts. */
  public CheckpointPace() {
    this(Ticker.systemTicker());
  }

  CheckpointPace(Ticker clock) {
    sinceLast = Stopwatch.createStarted(clock);
  }

  public static void install(Configuration conf) {
    GiraphConstants.CHECKPOINT_FREQUENCY.set(conf, 1);
    GiraphConstants.CHECKPOINT_SUPPORTED_CHECKER.set(conf, CheckpointPace.class);
  }

  public static boolean isInstalled(Configuration conf) {
    return GiraphConstants.CHECKPOINT_SUPPORTED_CHECKER.get(conf) == CheckpointPace.class;
  }

  @Override
  public boolean isCheckpointSupported(GiraphConfiguration conf, MasterCompute master) {
    if (writing) {
      try {
        cost = CheckpointFolder.of(master.getConf()).latestWritingTime();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    writing = super.isCheckpointSupported(conf, master) && isDue(cost);
    return writing;
  }

  /** Whether to take a checkpoint now, given what the last one cost. */
  boolean isDue(Duration lastCost) {
    Duration work = sinceLast.elapsed().minus(lastCost);
    if (work.compareTo(LEAST) < 0 || work.compareTo(lastCost.multipliedBy(WORK_PER_COST)) < 0) {
      return false;
    }
    sinceLast.reset().start();
    return true;
  }
}
