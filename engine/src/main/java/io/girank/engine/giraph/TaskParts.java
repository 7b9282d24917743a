package io.girank.engine.giraph;

import io.netty.util.concurrent.EventExecutorGroup;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import org.apache.commons.lang3.ThreadUtils;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.comm.netty.NettyClient;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.metrics.GiraphMetrics;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The private parts of a Giraph task, reached by reflection. A part that is not found is skipped.
 */
record TaskParts(Object task) {
  static final List<String> SERVICES = List.of("serviceWorker", "serviceMaster");

  private static final List<String> ENDPOINTS =
      List.of(
          "serviceWorker.workerClient.nettyClient", "serviceWorker.workerServer.nettyServer",
          "serviceMaster.masterClient.nettyClient", "serviceMaster.masterServer.nettyServer");

  /** Gives the group that takes the place of {@code group} in a field of {@code type}. */
  interface Replacer {
    Object replace(EventExecutorGroup group, Class<?> type);
  }

  /** What a dotted path of field names leads to, if anything. */
  @Nullable Object find(String path) {
    Object at = task;
    try {
      for (String field : path.split("\\.", -1)) {
        at = at == null ? null : FieldUtils.readField(at, field, true);
      }
      return at;
    } catch (IllegalAccessException | IllegalArgumentException e) {
      skip(e);
      return null;
    }
  }

  void replaceNettyGroups(Replacer replacer) {
    for (String path : ENDPOINTS) {
      Object endpoint = find(path);
      for (Field field :
          endpoint == null ? new Field[0] : endpoint.getClass().getDeclaredFields()) {
        try {
          if (FieldUtils.readField(field, endpoint, true) instanceof EventExecutorGroup group) {
            field.set(endpoint, replacer.replace(group, field.getType()));
          }
        } catch (IllegalAccessException | IllegalArgumentException e) {
          skip(e);
        }
      }
    }
  }

  /**
   * Lets go of the graph. Giraph leaves threads and listeners behind that would keep it in memory
   * while an embedded driver prints the result or runs its next job.
   */
  void release() {
    stopRequestObservers();
    GiraphMetrics.get().shutdown();
    GiraphMetrics.init(new GiraphConfiguration(new Configuration(false)));
    for (String service : SERVICES) {
      try {
        FieldUtils.writeField(task, service, null, true);
      } catch (IllegalAccessException | IllegalArgumentException e) {
        skip(e);
      }
    }
  }

  /**
   * Each Netty client starts a thread that loops for ever and ignores interrupts. It ends when it
   * trips over the field that is cleared here.
   */
  private void stopRequestObservers() {
    Collection<Thread> observers =
        ThreadUtils.findThreadsByName(
            "open-requests-observer", Thread.currentThread().getThreadGroup());
    observers.forEach(thread -> thread.setUncaughtExceptionHandler((ended, expected) -> {}));
    for (String path : ENDPOINTS) {
      try {
        if (find(path) instanceof NettyClient client) {
          FieldUtils.writeField(client, "lastTimeCheckedRequestsForProblems", null, true);
        }
      } catch (IllegalAccessException | IllegalArgumentException e) {
        skip(e);
      }
    }
    observers.forEach(Thread::interrupt);
  }

  private static void skip(Exception e) {
    LoggerFactory.getLogger(TaskParts.class)
        .warn("Giraph differs from 1.3.0; it will stop slowly", e);
  }
}
