package io.girank.api;

import static io.girank.output.Sentences.format;

import io.girank.driver.job.Session;
import io.girank.engine.GirankException;
import io.girank.engine.JobFailedException;
import io.girank.output.NamedOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A runner's sessions: those of calls in progress, and those that open results still need. */
final class OpenSessions {
  interface Work<T> {
    T in(Session session) throws IOException, InterruptedException;
  }

  private final Map<Session, Thread> working = new HashMap<>();
  private final Set<Session> ofResults = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  /** Works in a new session, which is closed unless the work succeeds and it {@code stays}. */
  <T> T call(Supplier<Session> start, boolean stays, Work<T> work) {
    Session session = begin(start);
    boolean done = false;
    try {
      T result = Failures.typed(() -> work.in(session));
      done = true;
      return result;
    } catch (GirankException e) {
      if (closed) {
        throw new JobFailedException("The runner was closed during the job.", e);
      }
      // Libraries such as Lucene open their files themselves.
      if (NamedOutput.isUnnamed(String.valueOf(e.getMessage()))) {
        throw new JobFailedException(
            format(
                "A file in %s cannot be written: %s",
                String.join(" or ", session.folders()), e.getMessage()),
            e);
      }
      throw e;
    } finally {
      if (!(done && stays && keep(session))) {
        session.close();
      }
      end(session);
    }
  }

  private synchronized Session begin(Supplier<Session> start) {
    if (closed) {
      throw new IllegalStateException("The runner is closed.");
    }
    Session session = start.get();
    working.put(session, Thread.currentThread());
    return session;
  }

  private synchronized boolean keep(Session session) {
    if (!closed) {
      ofResults.add(session);
      session.onClose(() -> ofResults.remove(session));
    }
    return !closed;
  }

  private synchronized void end(Session session) {
    working.remove(session);
    if (closed) {
      // The interrupt was meant for the job, not for what its thread does next.
      Thread.interrupted();
    }
    notifyAll();
  }

  /** Stops the calls in progress, waits until they have cleaned up, and closes the results. */
  void close() {
    stopWork();
    List.copyOf(ofResults).forEach(Session::close);
  }

  private synchronized void stopWork() {
    if (!closed) {
      closed = true;
      working.values().forEach(Thread::interrupt);
    }
    try {
      // A listener may close the runner, and cannot wait for its own job.
      while (!working.isEmpty() && !working.containsValue(Thread.currentThread())) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
