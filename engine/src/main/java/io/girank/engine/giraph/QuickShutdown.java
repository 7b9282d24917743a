package io.girank.engine.giraph;

import io.netty.util.concurrent.EventExecutorGroup;
import io.netty.util.concurrent.Future;
import java.lang.reflect.Proxy;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.giraph.zk.ZooKeeperExt;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.Task;

/**
 * Spares a job the eight idle seconds at its end. Giraph stops its Netty groups one after another,
 * and each waits out a quiet period of two seconds although every request has been answered. If the
 * groups cannot be reached, the job ends the slow way.
 */
final class QuickShutdown {
  /** Set to false for Giraph's own shutdown. */
  private static final String KEY = "girank.internal.quick-shutdown";

  private QuickShutdown() {}

  /** Makes each group stop without a quiet period when Giraph stops it. */
  static void install(TaskParts parts, Configuration conf) throws InterruptedException {
    if (!conf.getBoolean(KEY, true)) {
      return;
    }
    // A task that is only the master gets here while its thread is still opening the endpoints.
    while (parts.find("masterThread") instanceof Thread master
        && master.isAlive()
        && parts.find("serviceMaster.masterClient") == null) {
      master.join(20);
    }
    parts.replaceNettyGroups(
        (group, type) ->
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) ->
                    method.getName().equals("shutdownGracefully")
                        ? stop(group)
                        : method.invoke(group, args)));
  }

  /**
   * Stops what Giraph leaves running after a failure. Ending the ZooKeeper sessions also tells the
   * other tasks at once that this one is gone.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a failed task.
  static void abandon(TaskParts parts) throws InterruptedException {
    parts.replaceNettyGroups(
        (group, type) -> {
          stop(group);
          return group;
        });
    for (String service : TaskParts.SERVICES) {
      if (parts.find(service + ".zk") instanceof ZooKeeperExt session) {
        session.close();
      }
    }
  }

  /**
   * After a failure Hadoop leaves its reporting thread running, since a task's JVM usually ends
   * there.
   */
  static void stopReporting(Object context) throws InterruptedException {
    TaskParts parts = new TaskParts(context);
    if (parts.find("mapContext.reporter") instanceof Task.TaskReporter reporter
        && parts.find("mapContext.reporter.this$0.taskDone") instanceof AtomicBoolean done) {
      done.set(true);
      reporter.stopCommunicationThread();
    }
  }

  private static Future<?> stop(EventExecutorGroup group) {
    return group.shutdownGracefully(0, 2, TimeUnit.SECONDS);
  }
}
