package io.girank.crawler;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** One host's turn: a single request at a time, the delay between two, and its wish for a pause. */
final class Host {
  /** A host that asks for a longer pause is left for a later run. */
  static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

  /** A host that is busy so many times in a row is left too. */
  private static final int MOST_REFUSALS = 6;

  private final String name;
  private long delayNanos;
  private long lastRequest;
  private long pausedUntil = System.nanoTime();
  private boolean asked;
  private boolean connected;
  private boolean deferred;
  private int refusals;

  Host(String name, Duration delay, Duration pause) {
    this.name = name;
    delayNanos = delay.toNanos();
    pause(pause);
  }

  String name() {
    return name;
  }

  /**
   * From when it may be asked, by {@link System#nanoTime}. One that is deferred refuses at once.
   */
  synchronized long readyAt() {
    if (deferred) {
      return System.nanoTime();
    }
    return asked && lastRequest + delayNanos - pausedUntil > 0
        ? lastRequest + delayNanos
        : pausedUntil;
  }

  boolean isReady() {
    return readyAt() - System.nanoTime() <= 0;
  }

  /** Waits for the turn, which lasts until {@link #leave}. */
  synchronized void enter() throws InterruptedException, FetchFailure.Thrown {
    while (connected || !isReady()) {
      wait(
          connected
              ? 0
              : Math.max(1, TimeUnit.NANOSECONDS.toMillis(readyAt() - System.nanoTime())));
    }
    if (deferred) {
      throw new FetchFailure.Thrown(FetchFailure.DEFERRED);
    }
    connected = true;
  }

  /** Starts the delay. */
  synchronized void markRequest() {
    asked = true;
    lastRequest = System.nanoTime();
  }

  synchronized void heard(Response response) {
    refusals = response.isBusy() ? refusals + 1 : 0;
    pause(
        response.retryAfter().orElse(Duration.ofSeconds(refusals == 0 ? 0 : 1L << (refusals - 1))));
    deferred |= refusals >= MOST_REFUSALS;
  }

  synchronized void leave() {
    connected = false;
    notifyAll();
  }

  /** Takes the {@code Crawl-delay} of its robots.txt, where that is longer than the user's. */
  synchronized void slowDown(Duration delay) {
    delayNanos = Math.max(delayNanos, Comparators.min(delay, LONGEST_WAIT).toNanos());
  }

  synchronized boolean isDeferred() {
    return deferred;
  }

  /** What is left of the pause that it asked for; not positive if nothing. */
  synchronized Duration pauseLeft() {
    return Duration.ofNanos(pausedUntil - System.nanoTime());
  }

  private synchronized void pause(Duration pause) {
    pausedUntil = System.nanoTime() + (pause.isNegative() ? 0 : pause.toNanos());
    deferred |= pause.compareTo(LONGEST_WAIT) > 0;
  }
}
