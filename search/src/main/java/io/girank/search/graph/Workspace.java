package io.girank.search.graph;

import io.girank.search.store.Cancellation;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** The two vectors that one question works in. */
record Workspace(SparseVector first, SparseVector second) {
  Workspace(int nodes) {
    this(new SparseVector(nodes), new SparseVector(nodes));
  }

  /**
   * Lends workspaces. They are as long as the graph has nodes, so there are only a few, however
   * many threads ask; more could not keep the cores any busier.
   */
  static final class Pool {
    private static final int MOST = Math.min(8, 2 * Runtime.getRuntime().availableProcessors());

    private final Semaphore turns = new Semaphore(MOST, true);
    private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

    /** Waits for an empty workspace for so many nodes, and runs {@code question} in it. */
    <T> T use(int nodes, Function<Workspace, T> question) {
      turns.acquireUninterruptibly();
      try {
        Cancellation.check();
        Workspace space = Objects.requireNonNullElseGet(idle.poll(), () -> new Workspace(nodes));
        try {
          return question.apply(space);
        } finally {
          space.first.clear();
          space.second.clear();
          idle.push(space);
        }
      } finally {
        turns.release();
      }
    }
  }
}
