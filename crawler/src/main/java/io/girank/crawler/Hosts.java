package io.girank.crawler;

import io.girank.input.parse.warc.WebAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;

/**
 * Hands out hosts that have work and are due, each to one thread at a time. Those already begun go
 * first, so that few are under way and their rules stay in memory.
 */
final class Hosts {
  private final Duration delay;
  private final int connections;
  private final Map<String, Duration> pauses;
  private final long start = System.nanoTime();
  private final Map<String, Host> all = new HashMap<>();
  private final Queue<Turn> begun =
      new PriorityQueue<>(Comparator.comparingLong(turn -> turn.due() - start));
  private final Queue<Host> woken = new ArrayDeque<>();

  /** The hosts that are queued or taken, and whether each got work since it was last taken. */
  private final Map<Host, Boolean> active = new HashMap<>();

  private int taken;

  private record Turn(Host host, long due) {}

  /** {@code pauses} has what is left of those that hosts asked for in earlier runs. */
  Hosts(Configuration conf, Map<String, Duration> pauses) {
    delay = Duration.ofMillis(Math.round(CrawlOptions.DELAY.get(conf) * 1000));
    connections = CrawlOptions.CONNECTIONS.get(conf);
    this.pauses = pauses;
  }

  synchronized Host of(String address) {
    Duration passed = Duration.ofNanos(System.nanoTime() - start);
    return all.computeIfAbsent(
        WebAddress.host(address),
        name -> new Host(name, delay, pauses.getOrDefault(name, Duration.ZERO).minus(passed)));
  }

  /** Says that the host of an address has new work. */
  synchronized void wake(String address) {
    Host host = of(address);
    if (active.put(host, true) == null) {
      woken.add(host);
      notifyAll();
    }
  }

  synchronized boolean haveWork() {
    return !active.isEmpty();
  }

  /** A host that is due; or nothing, after waiting up to {@code patience} for a change. */
  synchronized Optional<Host> take(Duration patience) throws InterruptedException {
    long wait = patience.toNanos();
    if (taken < connections) {
      Turn first = begun.peek();
      wait = first == null ? wait : Math.min(wait, first.due() - System.nanoTime());
      Host host = wait <= 0 ? begun.remove().host() : woken.poll();
      if (host != null) {
        taken++;
        active.put(host, false);
        return Optional.of(host);
      }
    }
    TimeUnit.NANOSECONDS.timedWait(this, wait);
    return Optional.empty();
  }

  synchronized void giveBack(Host host, boolean hasWork) {
    taken--;
    if (hasWork) {
      begun.add(new Turn(host, host.readyAt()));
    } else if (!active.remove(host, false)) {
      woken.add(host);
    }
    notifyAll();
  }
}
