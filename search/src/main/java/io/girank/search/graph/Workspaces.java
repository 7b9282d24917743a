package io.girank.search.graph;

import io.girank.search.store.Cancellation;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * Lends work arrays. They are as long as the graph has nodes, so there are only a few sets, however
 * many threads ask; more could not keep the cores any busier.
 */
final class Workspaces {
  private static final int MOST = Math.min(8, 2 * Runtime.getRuntime().availableProcessors());

  private final Semaphore turns = new Semaphore(MOST, true);
  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();
  private final int nodes;

  Workspaces(int nodes) {
    this.nodes = nodes;
  }

  /** Waits for an empty workspace, and runs {@code question} in it. */
  <T> T use(Function<Workspace, T> question) {
    turns.acquireUninterruptibly();
    try {
      Workspace space = idle.poll();
      if (space == null) {
        space = new Workspace(nodes);
      }
      try {
        Cancellation.check();
        return question.apply(space);
      } finally {
        space.clear();
        idle.push(space);
      }
    } finally {
      turns.release();
    }
  }
}
