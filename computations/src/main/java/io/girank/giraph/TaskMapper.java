package io.girank.giraph;

import io.girank.job.Progress;
import java.io.IOException;
import org.apache.giraph.graph.GraphTaskManager;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.Mapper;

/**
 * Runs a Giraph task as Giraph's own mapper does, except on failure. Giraph's mapper serialises the
 * exception with Kryo, which fails on today's JDKs and hides it, and it misses errors such as
 * running out of memory. This one leaves the real cause in the job's notes.
 */
public final class TaskMapper extends Mapper<Object, Object, Object, Object> {
  @Override
  public void run(Context context) throws IOException, InterruptedException {
    GraphTaskManager<WritableComparable<?>, Writable, Writable> task =
        new GraphTaskManager<>(context);
    FailureRecorder recorder = new FailureRecorder(context.getConfiguration());
    TaskParts parts = new TaskParts(task);
    Progress.countFor(context);
    Progress.TASKS_STARTED.add(1);
    try {
      task.setup(new Path[0]);
      task.execute();
      QuickShutdown.install(parts, context.getConfiguration());
      task.cleanup();
      task.sendWorkerCountersAndFinishCleanup();
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      recorder.record(e);
      // An embedded driver stops a job by interrupting it, which must not cut the clean-up short.
      Thread.interrupted();
      QuickShutdown.abandon(parts);
      throw e;
    } finally {
      parts.release();
    }
  }
}
