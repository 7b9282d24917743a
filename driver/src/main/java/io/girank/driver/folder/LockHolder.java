package io.girank.driver.folder;

import static io.girank.output.Sentences.format;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.option.Values;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/**
 * Who holds a folder, as its claim file tells others.
 *
 * @param machine tells apart the systems in which {@code pid} means something
 * @param started when the process started, which tells it from a later one with the same number
 */
record LockHolder(
    String command, String user, String host, String machine, long pid, long started) {
  /** Each JVM works out a process's start time anew, from a clock that may have been set since. */
  private static final long START_TOLERANCE_MILLIS = 60_000;

  static LockHolder self(String command) {
    String host = read(Path.of("/proc/sys/kernel/hostname")).orElseGet(LockHolder::hostName);
    ProcessHandle self = ProcessHandle.current();
    String user = System.getProperty("user.name");
    return new LockHolder(command, user, host, host + " " + namespace(), self.pid(), started(self));
  }

  static Optional<LockHolder> parse(byte[] claim) {
    String[] lines = new String(claim, UTF_8).split("\n", -1);
    if (lines.length < 7 || Values.whole(lines[4]).isEmpty()) {
      return Optional.empty();
    }
    long pid = Values.whole(lines[4]).orElseThrow();
    return Values.whole(lines[5])
        .map(started -> new LockHolder(lines[0], lines[1], lines[2], lines[3], pid, started));
  }

  byte[] bytes() {
    return (String.join(
                "\n", command, user, host, machine, Long.toString(pid), Long.toString(started))
            + "\n")
        .getBytes(UTF_8);
  }

  /**
   * For a holder on this machine. A process that has ended but was not yet collected is dead too.
   */
  boolean isAlive() {
    return ProcessHandle.of(pid)
            .filter(process -> Math.abs(started(process) - started) < START_TOLERANCE_MILLIS)
            .isPresent()
        && read(Path.of("/proc/" + pid + "/stat")).filter(stat -> stat.contains(") Z ")).isEmpty();
  }

  String describe() {
    return format(
        "girank %s, process %s of %s on %s, started %s",
        command, pid, user, host, Instant.ofEpochSecond(started / 1000));
  }

  private static long started(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
  }

  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "an unnamed host";
    }
  }

  /** Containers can share a host name and still number their processes apart. */
  private static String namespace() {
    try {
      return read(Path.of("/proc/sys/kernel/random/boot_id")).orElse("")
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException e) {
      return "";
    }
  }

  private static Optional<String> read(Path file) {
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      return Optional.ofNullable(lines.readLine());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
