package io.girank.driver.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.Installation;
import io.girank.driver.runtime.PeakMemory;
import io.girank.engine.JobFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A girank command that has run in a JVM of its own, so that its time and memory are its own and
 * its crash is not the sweep's.
 *
 * @param peakMemory 0 where the system does not tell
 */
record ChildProcess(int status, double seconds, long peakMemory, Path log) {
  private static final String ERROR_PREFIX = "girank: ";
  private static final int POLL_MILLIS = 50;
  private static final int SECONDS_TO_STOP = 30;

  static ChildProcess run(List<String> command, Path log) throws IOException, InterruptedException {
    String launcher =
        Installation.launcher()
            .orElseThrow(
                () ->
                    new JobFailedException("A sweep needs the launcher; start girank through it."));
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(launcher), command.stream()).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile());

    try (Cleanup cleanup = new Cleanup()) {
      long started = System.nanoTime();
      Process process = builder.start();
      cleanup.add(() -> stop(process));
      process.getOutputStream().close();
      long peak = 0;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, PeakMemory.of(process.toHandle()).orElse(0));
      }
      return new ChildProcess(process.exitValue(), (System.nanoTime() - started) / 1e9, peak, log);
    } finally {
      // After Ctrl-C the stopped run must not be recorded as failed.
      Cleanup.awaitExitIfStopping();
    }
  }

  /** Asks first, so that the child can end its job on the cluster and remove its files. */
  private static void stop(Process process) throws InterruptedException {
    process.destroy();
    if (!process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
  }

  /** The child's own sentence on why it failed, if it lived to give one. */
  String error() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8)
        .lines()
        .filter(line -> line.startsWith(ERROR_PREFIX))
        .reduce((earlier, later) -> later)
        .map(line -> line.substring(ERROR_PREFIX.length()))
        .orElse("The run ended with exit status " + status + "; see " + log + ".");
  }
}
