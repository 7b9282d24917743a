package io.girank.driver.cluster;

import com.google.common.base.Ticker;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.hadoop.yarn.api.records.NodeId;

/**
 * Finds out which of a job's hosts are lost, by connecting to their node managers. YARN takes ten
 * minutes to give up on a node, and tasks that are cut off can tell nobody.
 */
final class HostWatch {
  /** Longer than a node manager's restart, and shorter than the tasks' ZooKeeper sessions. */
  static final Duration LIMIT = Duration.ofSeconds(40);

  static final int PROBE_MILLIS = 4000;

  private final Map<NodeId, Host> hosts = new TreeMap<>();
  private final Ticker clock;

  /** What a host holds of the job. */
  record Load(boolean applicationMaster, int tasks) {
    static final Load NONE = new Load(false, 0);

    Load plus(Load more) {
      return new Load(applicationMaster || more.applicationMaster, tasks + more.tasks);
    }

    @Override
    public String toString() {
      String count = tasks + (tasks == 1 ? " task" : " tasks");
      return applicationMaster
          ? "the application master" + (tasks > 0 ? " and " + count : "")
          : count;
    }
  }

  private static final class Host {
    Load load = Load.NONE;
    boolean everAnswered;
    long lastAnswer = Long.MIN_VALUE;
    OptionalLong silentSince = OptionalLong.empty();
    boolean overLimit;
  }

  HostWatch(Ticker clock) {
    this.clock = clock;
  }

  static boolean answers(NodeId node) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(node.getHost(), node.getPort()), PROBE_MILLIS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * A failing job gives up its containers before the cause is known, and a starting one is given
   * more than it keeps. So hosts are forgotten only when the job has just its {@code tasks}, and
   * never one that is silent.
   */
  synchronized void place(Map<NodeId, Load> placement, int tasks) {
    if (placement.values().stream().mapToInt(Load::tasks).sum() == tasks) {
      hosts.values().stream()
          .filter(host -> host.silentSince.isEmpty())
          .forEach(host -> host.load = Load.NONE);
    }
    placement.forEach(
        (node, load) -> {
          Host host = hosts.computeIfAbsent(node, unused -> new Host());
          host.load =
              new Load(
                  host.load.applicationMaster || load.applicationMaster,
                  Math.max(host.load.tasks, load.tasks));
        });
    hosts.values().removeIf(host -> host.load.equals(Load.NONE));
  }

  synchronized List<NodeId> nodes() {
    return List.copyOf(hosts.keySet());
  }

  /**
   * Tries a host once. Silence counts from the first try that fails, so a slow driver adds none.
   */
  void probe(NodeId node, Predicate<NodeId> answers) {
    long began = clock.read();
    boolean answered = answers.test(node);
    synchronized (this) {
      Host host = hosts.get(node);
      if (host == null) {
        return;
      }
      if (answered) {
        host.everAnswered = true;
        host.lastAnswer = began;
        host.silentSince = OptionalLong.empty();
        host.overLimit = false;
      } else {
        long since = host.silentSince.orElse(began);
        host.silentSince = OptionalLong.of(since);
        host.overLimit = clock.read() - since >= LIMIT.toNanos();
      }
    }
  }

  /**
   * The lost hosts. One that has never answered may be behind a firewall, so it counts only if
   * others do answer and the job is still waiting for tasks.
   */
  synchronized Map<NodeId, Load> lost(boolean allStarted) {
    boolean reachable = !allStarted && hosts.values().stream().anyMatch(host -> host.everAnswered);
    Map<NodeId, Load> lost = new TreeMap<>();
    hosts.forEach(
        (node, host) -> {
          if (host.overLimit && (host.everAnswered || reachable)) {
            lost.put(node, host.load);
          }
        });
    return lost;
  }

  /** Whether each host that answers at all has done so since {@code time}, by the clock. */
  synchronized boolean allAnsweredSince(long time) {
    return hosts.values().stream().allMatch(host -> !host.everAnswered || host.lastAnswer >= time);
  }
}
