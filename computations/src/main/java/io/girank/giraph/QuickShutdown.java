package io.girank.giraph;

import io.netty.util.concurrent.EventExecutorGroup;
import io.netty.util.concurrent.Future;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Spares a job the eight idle seconds at its end. Giraph stops its Netty groups one after another,
 * and each waits out a quiet period of two seconds although every request has been answered. The
 * groups are private, so they are reached by reflection; if that fails, the job ends the slow way.
 */
final class QuickShutdown {
  /** Set to false for Giraph's own shutdown. */
  private static final String KEY = "girank.internal.quick-shutdown";

  private static final List<List<String>> ENDPOINTS =
      List.of(
          List.of("serviceWorker", "workerClient", "nettyClient"),
          List.of("serviceWorker", "workerServer", "nettyServer"),
          List.of("serviceMaster", "masterClient", "nettyClient"),
          List.of("serviceMaster", "masterServer", "nettyServer"));

  private final Object task;
  private final boolean wanted;

  QuickShutdown(Object task, Configuration conf) {
    this.task = task;
    this.wanted = conf.getBoolean(KEY, true);
  }

  private interface Visitor {
    void visit(Object endpoint, Field field, EventExecutorGroup group)
        throws ReflectiveOperationException;
  }

  /** Makes each group stop without a quiet period when Giraph stops it. */
  void install() throws InterruptedException {
    if (!wanted) {
      return;
    }
    awaitMaster();
    forEachGroup((endpoint, field, group) -> field.set(endpoint, hasty(group, field.getType())));
  }

  /** Stops the groups of a failed task, whose threads and ports Giraph leaves behind. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a failed task.
  void abandon() {
    forEachGroup((endpoint, field, group) -> stop(group));
  }

  /** A task that is only the master gets here while its thread is still opening the endpoints. */
  private void awaitMaster() throws InterruptedException {
    while (follow(List.of("masterThread")) instanceof Thread master
        && master.isAlive()
        && follow(List.of("serviceMaster", "masterClient")) == null) {
      master.join(20);
    }
  }

  private void forEachGroup(Visitor visitor) {
    for (List<String> path : ENDPOINTS) {
      Object endpoint = follow(path);
      if (endpoint == null) {
        continue;
      }
      for (Field field : endpoint.getClass().getDeclaredFields()) {
        try {
          if (FieldUtils.readField(field, endpoint, true) instanceof EventExecutorGroup group) {
            visitor.visit(endpoint, field, group);
          }
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
          LoggerFactory.getLogger(QuickShutdown.class).warn("Netty will stop slowly", e);
        }
      }
    }
  }

  private @Nullable Object follow(List<String> fields) {
    Object at = task;
    try {
      for (int i = 0; i < fields.size() && at != null; i++) {
        at = FieldUtils.readField(at, fields.get(i), true);
      }
      return at;
    } catch (IllegalAccessException | IllegalArgumentException e) {
      LoggerFactory.getLogger(QuickShutdown.class).warn("Netty will stop slowly", e);
      return null;
    }
  }

  private static Object hasty(EventExecutorGroup group, Class<?> type) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, args) ->
            method.getName().equals("shutdownGracefully")
                ? stop(group)
                : method.invoke(group, args));
  }

  private static Future<?> stop(EventExecutorGroup group) {
    return group.shutdownGracefully(0, 2, TimeUnit.SECONDS);
  }
}
