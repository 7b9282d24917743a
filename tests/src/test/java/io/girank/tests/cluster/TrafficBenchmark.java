package io.girank.tests.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * PageRank's bytes on the wire, as Linux counts them on Giraph's sockets. It is no part of the test
 * suite; docs/performance.md has the command.
 */
class TrafficBenchmark {
  private static final int FURTHER_ITERATIONS = 10;
  private static final String GIRAPHS_PORTS =
      "( sport >= :30000 and sport < :30100 ) or ( dport >= :30000 and dport < :30100 )";
  private static final Pattern SOCKET =
      Pattern.compile("(\\S+:\\d+ +\\S+:\\d+) .*bytes_sent:(\\d+)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void blocksSendLessThanNodes(int workers) throws Exception {
    assertThat(perIteration("blocks", workers))
        .isPositive()
        .isLessThan(perIteration("nodes", workers));
  }

  private long perIteration(String layout, int workers) throws Exception {
    long first = bytesSent(layout, workers, 1);
    long each = (bytesSent(layout, workers, 1 + FURTHER_ITERATIONS) - first) / FURTHER_ITERATIONS;
    System.out.printf(
        "%s, %d workers: %,d bytes to load, %,d per iteration%n",
        layout, workers, first - each, each);
    return each;
  }

  /** The sockets stay open while the result is written, so their last counts are seen. */
  private long bytesSent(String layout, int workers, int iterations) throws Exception {
    Minicluster cluster = Minicluster.get();
    String links = cluster.put(Path.of(System.getProperty("links")), "traffic");
    List<String> flags =
        Run.words("--layout", layout, "--workers", workers, "--iterations", iterations);
    Map<String, Long> sent = new HashMap<>();
    try (Launch job = cluster.girank(folder, "pagerank", links, flags)) {
      while (job.handle().isAlive()) {
        note(sent);
        Thread.sleep(50);
      }
      job.end().ok();
    }
    cluster.awaitIdle();
    return sent.values().stream().mapToLong(Long::longValue).sum();
  }

  private static void note(Map<String, Long> sent) throws IOException {
    Process sockets = new ProcessBuilder("ss", "-tinHO", GIRAPHS_PORTS).start();
    SOCKET
        .matcher(new String(sockets.getInputStream().readAllBytes(), UTF_8))
        .results()
        .forEach(
            socket ->
                sent.put(socket.group(1).replaceAll(" +", " "), Long.valueOf(socket.group(2))));
  }
}
