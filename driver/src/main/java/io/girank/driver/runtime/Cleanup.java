package io.girank.driver.runtime;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.hadoop.fs.FileUtil;
import org.slf4j.LoggerFactory;

/** Undoes things in reverse order, once: when closed, or when the JVM is told to stop (Ctrl-C). */
public final class Cleanup implements AutoCloseable {
  /** Newest first. */
  private static final Deque<Cleanup> OPEN = new ConcurrentLinkedDeque<>();

  private static volatile boolean stopping;

  private final Deque<AutoCloseable> steps = new ArrayDeque<>();
  private final Thread hook = new Thread(Cleanup::undoAll, "girank-cleanup");

  public Cleanup() {
    OPEN.push(this);
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public synchronized void add(AutoCloseable step) {
    steps.push(step);
  }

  /** A temporary folder that goes with everything in it. */
  public synchronized Path temporaryFolder() throws IOException {
    Path folder = Files.createTempDirectory("girank-");
    add(() -> FileUtil.fullyDelete(folder.toFile()));
    return folder;
  }

  /** Hooks run all at once, but a job must have stopped before its session's folders go. */
  private static void undoAll() {
    stopping = true;
    OPEN.forEach(Cleanup::undo);
  }

  private synchronized void undo() {
    // A caller stops a job by an interrupt, which must not cut the clean-up short.
    boolean interrupted = Thread.interrupted();
    while (!steps.isEmpty()) {
      try {
        steps.pop().close();
      } catch (Exception | Error e) {
        // The later steps free what other jobs wait for.
        LoggerFactory.getLogger(Cleanup.class).warn("A clean-up step failed", e);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    undo();
    OPEN.remove(this);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      stopping = true;
    }
  }

  /** Whether the JVM has been told to stop. */
  public static boolean isStopping() {
    return stopping;
  }

  /** For a command that the user has stopped: what fails in its wake is no news. */
  public static void awaitExitIfStopping() {
    if (stopping) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMinutes(1));
    }
  }
}
