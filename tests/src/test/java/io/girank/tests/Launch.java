package io.girank.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A program in a process of its own. Closing it kills what is left of it. */
public final class Launch implements AutoCloseable {
  /** The installation that Maven has just built; ./girank might start a second build. */
  public static final Path INSTALLED = Inputs.ROOT.resolve("driver/target/girank/bin/girank");

  private static final Duration PATIENCE = Duration.ofMinutes(6);

  /**
   * A process inherits an ignored SIGINT, as from a build in the background; GNU env undoes that.
   */
  private static final boolean SENDS_SIGINT = succeeds("env", "--default-signal=INT", "true");

  private final Path out;
  private final Path err;
  private final Path temporary;
  private final Process process;

  /** Starts {@code command} in {@code folder}, with a folder of its own for temporary files. */
  public Launch(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Path own = Files.createTempDirectory(folder, "launch");
    out = own.resolve("out");
    err = own.resolve("err");
    temporary = Files.createDirectory(own.resolve("tmp"));
    ProcessBuilder builder =
        new ProcessBuilder(
            Run.words(
                SENDS_SIGINT ? List.of("env", "--default-signal=INT") : List.of(),
                Run.words(command)));
    builder.environment().putAll(environment);
    builder
        .environment()
        .merge(
            "GIRANK_OPTS",
            "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + temporary,
            (given, ours) -> ours + " " + given);
    process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  public static Launch girank(Path folder, Object... arguments) throws IOException {
    return new Launch(folder, Map.of(), INSTALLED, Run.words(arguments));
  }

  private static boolean succeeds(String... command) {
    try {
      return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  public Launch feed(String input) throws IOException {
    process.getOutputStream().write(input.getBytes(UTF_8));
    return this;
  }

  /** Waits until {@code condition} holds, which must be while the program runs. */
  public void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(process.isAlive() && System.nanoTime() < deadline)
          .as(Files.readString(err))
          .isTrue();
      Thread.sleep(50);
    }
  }

  /** What Ctrl-C does. */
  public Run interrupt() throws IOException, InterruptedException {
    assertThat(succeeds("bash", "-c", "kill -" + (SENDS_SIGINT ? "INT " : "TERM ") + process.pid()))
        .isTrue();
    return end();
  }

  public Run end() throws IOException, InterruptedException {
    process.getOutputStream().close();
    try {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("ends in time")
          .isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      close();
    }
  }

  /** What the program has written to standard output so far. */
  public String outSoFar() throws IOException {
    return Files.readString(out);
  }

  /** What the program has written to standard error so far. */
  public String errSoFar() throws IOException {
    return Files.readString(err);
  }

  public Path temporaryFolder() {
    return temporary;
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** SIGKILL. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
