package io.girank.driver.runtime;

import static io.girank.output.Sentences.format;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most memory that a process has held so far, in bytes. */
public final class PeakMemory {
  private static final Pattern HIGH_WATER = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private PeakMemory() {}

  /** The peak resident size, where the system tells it as Linux does. */
  public static OptionalLong of(ProcessHandle process) {
    try {
      Matcher peak =
          HIGH_WATER.matcher(
              new String(Files.readAllBytes(Path.of("/proc/" + process.pid() + "/status")), UTF_8));
      return peak.find()
          ? OptionalLong.of(Long.parseLong(peak.group(1)) << 10)
          : OptionalLong.empty();
    } catch (IOException e) {
      return OptionalLong.empty();
    }
  }

  /** Falls back on the peaks of the JVM's own pools. */
  public static long ofThisProcess() {
    return of(ProcessHandle.current())
        .orElseGet(
            () ->
                ManagementFactory.getMemoryPoolMXBeans().stream()
                    .mapToLong(pool -> pool.getPeakUsage().getCommitted())
                    .sum());
  }

  /** What to say when this JVM's heap is full. */
  public static String heapIsFull() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String larger = (1 + megabytes / 512) + "g";
    return format(
        "The job ran out of memory in a heap of %s MB; give it more, as in %s",
        megabytes,
        Installation.launcher().isPresent()
            ? "GIRANK_HEAP=" + larger + ", or run it with --cluster."
            : "-Xmx" + larger + ", or run it on a cluster.");
  }
}
