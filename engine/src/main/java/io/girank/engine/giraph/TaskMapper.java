package io.girank.engine.giraph;

import io.girank.engine.access.ZooKeeperSecret;
import io.girank.engine.job.JobCounter;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.giraph.graph.GraphTaskManager;
import org.apache.giraph.graph.JobProgressTrackerClientNoOp;
import org.apache.giraph.job.JobProgressTracker;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.Mapper;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Runs a Giraph task as Giraph's own mapper does, except on failure. Giraph's mapper serialises the
 * exception with Kryo, which fails on today's JDKs and hides it, and it misses errors such as
 * running out of memory. This one leaves the real cause in the job's notes.
 */
public final class TaskMapper extends Mapper<Object, Object, Object, Object> {
  @Override
  public void run(Context context) throws IOException, InterruptedException {
    GraphTaskManager<WritableComparable<?>, Writable, Writable> task = new TaskManager(context);
    FailureRecorder recorder = new FailureRecorder(context.getConfiguration());
    TaskParts parts = new TaskParts(task);
    ZooKeeperSecret.signIn(context.getCredentials());
    JobCounter.countFor(context);
    JobCounter.TASKS_STARTED.add(1);
    Heartbeat heartbeat = new Heartbeat(context);
    try (heartbeat) {
      if (context.getTaskAttemptID().getId() > 0) {
        // MapReduce starts a preempted task again, even if it may not repeat a failed one.
        throw new IOException("a task was taken off its node while the others ran");
      }
      setUp(task);
      task.execute();
      QuickShutdown.install(parts, context.getConfiguration());
      task.cleanup();
      task.sendWorkerCountersAndFinishCleanup();
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      recorder.record(e);
      // An embedded driver stops a job by interrupting it, which must not cut the clean-up short.
      Thread.interrupted();
      QuickShutdown.abandon(parts);
      if (isEmbedded(context.getConfiguration())) {
        QuickShutdown.stopReporting(context);
      }
      throw e;
    } finally {
      parts.release();
    }
  }

  /** Whether the task runs in the JVM that submitted it. */
  public static boolean isEmbedded(Configuration conf) {
    return conf.get(MRConfig.FRAMEWORK_NAME, "local").equals("local");
  }

  private static void setUp(GraphTaskManager<?, ?, ?> task)
      throws IOException, InterruptedException {
    try {
      task.setup(new Path[0]);
    } catch (NoGcListeners.Skip done) {
      LoggerFactory.getLogger(TaskMapper.class).debug("The task is set up, with no GC listeners");
    }
  }

  /**
   * Giraph makes the first handler that it creates the JVM's default, which is not an embedded
   * task's to set.
   */
  private static final class TaskManager
      extends GraphTaskManager<WritableComparable<?>, Writable, Writable> {
    private final AtomicBoolean defaultIsSet = new AtomicBoolean();

    TaskManager(Mapper<?, ?, ?, ?>.Context context) {
      super(context);
    }

    /** A master that gives up kills its job, which would look as if a user had. */
    @Override
    public JobProgressTracker getJobProgressTracker() {
      if (getConf().trackJobProgressOnClient()) {
        return super.getJobProgressTracker();
      }
      return new JobProgressTrackerClientNoOp() {
        @Override
        public void logFailure(String reason) {
          new FailureRecorder(getConf()).record(new IOException(reason));
        }
      };
    }

    @Override
    public Thread.@Nullable UncaughtExceptionHandler createUncaughtExceptionHandler() {
      return !defaultIsSet.getAndSet(true) && isEmbedded(getConf())
          ? Thread.getDefaultUncaughtExceptionHandler()
          : super.createUncaughtExceptionHandler();
    }
  }
}
