package io.girank.driver.runtime;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** ZooKeeper takes these settings only as system properties, so they are set while any job runs. */
final class ZooKeeperProperties {
  /**
   * A job's ZooKeeper dies with it, so nothing needs to reach the disk. A superstep is some forty
   * requests one after another, so each hand-over between threads shows.
   */
  private static final Map<String, String> WANTED =
      Map.ofEntries(
          entry("zookeeper.sasl.client", "false"),
          entry("zookeeper.forceSync", "no"),
          entry("zookeeper.preAllocSize", "1024"),
          entry("zookeeper.digest.enabled", "false"),
          entry("zookeeper.nio.numSelectorThreads", "1"),
          entry("zookeeper.nio.numWorkerThreads", "0"),
          // ZooKeeper would set this one itself, and leave it.
          entry("jdk.tls.rejectClientInitiatedRenegotiation", "true"));

  private static final List<String> ADDED = new ArrayList<>();
  private static int jobs;

  private ZooKeeperProperties() {}

  /** Sets those that the host has not, until the result is closed. */
  static synchronized AutoCloseable hold() {
    if (jobs++ == 0) {
      WANTED.forEach(
          (key, value) -> {
            if (System.getProperties().putIfAbsent(key, value) == null) {
              ADDED.add(key);
            }
          });
    }
    return ZooKeeperProperties::release;
  }

  private static synchronized void release() {
    if (--jobs == 0) {
      ADDED.forEach(System::clearProperty);
      ADDED.clear();
    }
  }
}
