package io.girank.search.store;

import java.util.concurrent.CancellationException;

/** Lets a long question end early when its thread is interrupted. */
public final class Cancellation {
  private Cancellation() {}

  /** Throws if the thread is interrupted, which it stays. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The question was interrupted.");
    }
  }
}
