package io.girank.driver.run;

import io.girank.driver.cluster.Cluster;
import io.girank.driver.console.Terminal;
import io.girank.driver.embedded.Embedded;
import io.girank.option.BadInputException;
import io.girank.option.Values;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that say where and how any job runs. They are the driver's own and have no keys. */
public final class RunFlags {
  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads per worker. Default: all cores, or 2 on a cluster.")
  private @Nullable Integer threads;

  @CommandLine.Option(
      names = "--cluster",
      description = "Run on the Hadoop cluster that HADOOP_CONF_DIR describes.")
  private boolean cluster;

  @CommandLine.Option(
      names = "--workers",
      paramLabel = "N",
      description = "Workers on a cluster. An embedded run has one.")
  private int workers = 1;

  @CommandLine.Option(
      names = "--worker-memory",
      paramLabel = "SIZE",
      description =
          "The container of each worker on a cluster, such as 8g. Default: by the size of the input.")
  private @Nullable String workerMemory;

  @CommandLine.Option(
      names = "--start-timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for a cluster to start all workers. Default: 300.")
  private int startTimeout = 300;

  @CommandLine.Option(
      names = "--conf",
      paramLabel = "FILE",
      description = "A Hadoop XML file of settings. Repeatable.")
  private List<Path> confFiles = new ArrayList<>();

  @CommandLine.Option(
      names = "-D",
      paramLabel = "KEY=VALUE",
      description = "A Hadoop, Giraph or girank setting. Repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @CommandLine.Option(names = "--verbose", description = "Show Hadoop's and Giraph's log.")
  private boolean verbose;

  boolean verbose() {
    return verbose;
  }

  /** Where jobs run. */
  Backend backend(Terminal terminal) {
    if (workers < 1 || (threads != null && (threads < 1 || threads > 1024))) {
      throw new BadInputException("--workers must be at least 1, and --threads from 1 to 1024.");
    }
    if (cluster) {
      return new Cluster(
          new Cluster.Request(
              workers,
              threads != null ? threads : 0,
              workerBytes(),
              Duration.ofSeconds(startTimeout)));
    }
    if (workers > 1 || workerMemory != null) {
      terminal.warning(
          "An embedded run has one worker, with all cores and the heap of GIRANK_HEAP; --workers and --worker-memory apply with --cluster.");
    }
    return new Embedded(threads != null ? threads : Runtime.getRuntime().availableProcessors());
  }

  private long workerBytes() {
    return workerMemory == null
        ? 0
        : Values.bytes(workerMemory)
            .filter(bytes -> bytes >= 64 << 20)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--worker-memory must be a size from 64m up, such as 8g, not '"
                            + workerMemory
                            + "'."));
  }

  /** Lays the user's settings over {@code conf}: files first, then {@code -D}. */
  void applySettings(Configuration conf) {
    confFiles.forEach(file -> Settings.load(file, conf));
    settings.forEach(conf::set);
  }
}
