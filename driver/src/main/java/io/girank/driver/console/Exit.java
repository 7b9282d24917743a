package io.girank.driver.console;

import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.PeakMemory;
import io.girank.engine.JobFailedException;
import io.girank.engine.job.Failure;
import org.slf4j.LoggerFactory;

/** Exit statuses, and the sentence that goes with a failure. */
public final class Exit {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int NOT_CONVERGED = 3;

  private Exit() {}

  /** Names the cause on standard error, and returns the exit status. */
  public static int report(Terminal terminal, Throwable thrown) {
    Cleanup.awaitExitIfStopping();
    LoggerFactory.getLogger(Exit.class).error("The command failed", thrown);
    if (thrown instanceof JobFailedException) {
      terminal.error(String.valueOf(thrown.getMessage()));
      return FAILED;
    }
    Failure failure = Failure.of(thrown);
    terminal.error(
        switch (failure.cause()) {
          case BAD_INPUT -> failure.message();
          case OUT_OF_MEMORY -> PeakMemory.heapIsFull();
          case OTHER -> failure.firstLine() + " (--verbose shows more)";
        });
    return failure.cause() == Failure.Cause.BAD_INPUT ? BAD_INPUT : FAILED;
  }
}
