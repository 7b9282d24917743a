package io.girank.driver.command;

import io.girank.api.Runner;
import io.girank.driver.cluster.Cluster;
import io.girank.driver.console.Terminal;
import io.girank.driver.embedded.Embedded;
import io.girank.driver.job.Session;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Log;
import io.girank.driver.runtime.SettingsFiles;
import io.girank.engine.option.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that say where and how any job runs. They are the driver's own and have no keys. */
public final class RunFlags {
  /** Hadoop's shutdown hook would close the file systems while the clean-up still needs them. */
  private static final String AUTOMATIC_CLOSE = "fs.automatic.close";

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
      names = "--retries",
      paramLabel = "N",
      description = "How often a cluster job starts again after losing a host or task. Default: 2.")
  private int retries = 2;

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

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  @CommandLine.Option(names = "--verbose", description = "Show Hadoop's and Giraph's log.")
  private boolean verbose;

  /** Opens the runner that the flags describe. Files of settings come first, then {@code -D}. */
  public Runner open(Terminal terminal) {
    if (!cluster && (workers > 1 || workerMemory != null)) {
      terminal.notice(
          "An embedded run has one worker, with all cores and the heap of GIRANK_HEAP; --workers and --worker-memory apply with --cluster.");
    }
    return open(Runner.builder().set(AUTOMATIC_CLOSE, "false"), cluster);
  }

  /**
   * A runner for {@link Runner#commandLine}, whose workers count even without {@code --cluster}.
   */
  Runner openDry() {
    return open(Runner.builder(), true);
  }

  private Runner open(Runner.Builder runner, boolean sized) {
    if (verbose) {
      Log.showOnStandardError();
    }
    runner.workers(workers).retries(retries).startTimeout(Duration.ofSeconds(startTimeout));
    if (threads != null) {
      runner.threads(threads);
    }
    if (cluster) {
      runner.cluster(Cluster.site(siteFolder()));
      Optional.of(Path.of(siteFolder(), "giraph-site.xml"))
          .filter(Files::exists)
          .ifPresent(runner::setAll);
    }
    if (sized && workerMemory != null) {
      runner.workerMemory(Values.bytes(workerMemory).orElse(0L));
    }
    database.url().ifPresent(runner::database);
    confFiles.forEach(runner::setAll);
    settings.forEach(runner::set);
    return runner.open();
  }

  /** A session that runs no job, but sees the file systems that one with these flags would. */
  public Session fileSession(Terminal terminal) {
    Backend backend =
        cluster
            ? new Cluster(
                new Cluster.Request(
                    Cluster.site(siteFolder()), Optional.empty(), 1, 1, 0, Duration.ZERO, 0))
            : new Embedded(1);
    Configuration conf = backend.settings();
    conf.setBoolean(AUTOMATIC_CLOSE, false);
    confFiles.forEach(file -> SettingsFiles.load(file, conf));
    settings.forEach(conf::set);
    return new Session(backend, conf, terminal);
  }

  public DatabaseFlag database() {
    return database;
  }

  private static String siteFolder() {
    return Objects.requireNonNullElse(System.getenv("HADOOP_CONF_DIR"), "");
  }
}
