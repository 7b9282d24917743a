package io.girank.driver.runtime;

import io.girank.engine.JobFailedException;
import io.girank.engine.access.ZooKeeperSecret;
import io.girank.engine.giraph.Loopback;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.zookeeper.InProcessSocket;
import org.apache.zookeeper.Version;
import org.apache.zookeeper.Watcher;
import org.apache.zookeeper.ZooKeeper;
import org.apache.zookeeper.client.ZKClientConfig;
import org.apache.zookeeper.server.DatadirCleanupManager;
import org.apache.zookeeper.server.NIOServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;

/**
 * The ZooKeeper through which a job's tasks keep in step: the user's if {@code giraph.zkList} names
 * one, else one inside the driver. Giraph's own launcher fails on ZooKeeper 3.9.
 */
public final class JobZooKeeper {
  private static final int TICK_MILLIS = 2000;
  private static final int ANSWER_SECONDS = 10;
  private static final String TRANSPORT = ZKClientConfig.ZOOKEEPER_CLIENT_CNXN_SOCKET;

  /** Set to false for a real server in an embedded run too. */
  private static final String IN_MEMORY_KEY = "girank.internal.zookeeper-in-memory";

  private JobZooKeeper() {}

  /**
   * Checks the user's ZooKeeper, or starts one on a free port of {@code host}.
   *
   * @param guarded whether one that is started serves only the tasks of {@code job}, or is open to
   *     all
   */
  public static void provide(
      Configuration job, String host, Path folder, Cleanup cleanup, boolean guarded)
      throws IOException, InterruptedException {
    cleanup.add(ZooKeeperProperties.hold());
    String given = GiraphConstants.ZOOKEEPER_LIST.get(job);
    if (given == null || given.isEmpty()) {
      File data = folder.resolve("zookeeper").toFile();
      ZooKeeperServer server =
          guarded
              ? new GuardedZooKeeper(data, TICK_MILLIS, ZooKeeperSecret.draw(job))
              : new ZooKeeperServer(data, data, TICK_MILLIS);
      GiraphConstants.ZOOKEEPER_LIST.set(job, host + ":" + start(server, host, 0, cleanup));
    } else if (!answers(given)) {
      throw new JobFailedException(
          "ZooKeeper at "
              + given
              + " does not answer; start it, or leave giraph.zkList out so that girank runs its own.");
    }
  }

  /** The same for a job whose tasks are in this JVM, which needs no server. */
  public static void provideInProcess(Configuration job, Path folder, Cleanup cleanup)
      throws IOException, InterruptedException {
    if (GiraphConstants.ZOOKEEPER_LIST.get(job).isEmpty()
        && job.getBoolean(IN_MEMORY_KEY, true)
        && canChooseTransport()) {
      cleanup.add(ZooKeeperProperties.hold());
      cleanup.add(InProcessSocket.serve(new MemoryZooKeeper()));
      System.setProperty(TRANSPORT, InProcessSocket.class.getName());
      cleanup.add(() -> System.clearProperty(TRANSPORT));
      GiraphConstants.ZOOKEEPER_LIST.set(job, InProcessSocket.ADDRESS);
    } else {
      provide(job, Loopback.ADDRESS, folder, cleanup, /* guarded= */ false);
    }
  }

  /**
   * Not if the host has chosen one, or has a ZooKeeper that {@link InProcessSocket} may not fit.
   */
  private static boolean canChooseTransport() {
    try {
      return System.getProperty(TRANSPORT) == null
          && Version.getVersion().startsWith("3.9.")
          && Objects.equals(
              InProcessSocket.class.getClassLoader(), ZooKeeper.class.getClassLoader());
    } catch (LinkageError | SecurityException e) {
      return false;
    }
  }

  /** Runs one for any number of jobs until {@code cleanup} is closed, and gives its port. */
  public static int serve(String host, int port, Cleanup cleanup)
      throws IOException, InterruptedException {
    Path folder = cleanup.temporaryFolder();
    cleanup.add(ZooKeeperProperties.hold());
    File data = folder.resolve("zookeeper").toFile();
    int bound = start(new ZooKeeperServer(data, data, TICK_MILLIS), host, port, cleanup);
    // Each hour, drops all but the last three snapshots and their logs.
    DatadirCleanupManager purge = new DatadirCleanupManager(data, data, 3, 1);
    purge.start();
    cleanup.add(purge::shutdown);
    return bound;
  }

  private static int start(ZooKeeperServer server, String host, int port, Cleanup cleanup)
      throws IOException, InterruptedException {
    server.setMaxSessionTimeout(Integer.MAX_VALUE);
    // Loading this class sets the JVM's default handler.
    Thread.UncaughtExceptionHandler hosts = Thread.getDefaultUncaughtExceptionHandler();
    NIOServerCnxnFactory connections = new NIOServerCnxnFactory();
    Thread.setDefaultUncaughtExceptionHandler(hosts);
    connections.configure(new InetSocketAddress(host, port), 0);
    cleanup.add(
        () -> {
          connections.shutdown();
          server.getTxnLogFactory().close();
        });
    connections.startup(server);
    return connections.getLocalPort();
  }

  private static boolean answers(String servers) throws IOException, InterruptedException {
    CountDownLatch connected = new CountDownLatch(1);
    ZooKeeper client =
        new ZooKeeper(
            servers,
            ANSWER_SECONDS * 1000,
            event -> {
              if (event.getState() == Watcher.Event.KeeperState.SyncConnected) {
                connected.countDown();
              }
            });
    try {
      return connected.await(ANSWER_SECONDS, TimeUnit.SECONDS);
    } finally {
      client.close(1000);
    }
  }
}
