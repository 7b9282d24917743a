package io.girank.api;

import static io.girank.output.Sentences.format;

import io.girank.api.event.Listener;
import io.girank.database.Database;
import io.girank.driver.cluster.Cluster;
import io.girank.driver.database.Databases;
import io.girank.driver.embedded.Embedded;
import io.girank.driver.folder.FinishedFolders;
import io.girank.driver.folder.Labels;
import io.girank.driver.job.RunnerLine;
import io.girank.driver.job.Session;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.SettingsFiles;
import io.girank.engine.BadInputException;
import io.girank.engine.FolderInUseException;
import io.girank.engine.JobFailedException;
import io.girank.output.RunFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs, in this JVM or on a cluster. Later jobs find the classes loaded and compiled, so they
 * take a fraction of the first one's time. Any thread may use a runner; embedded jobs take turns.
 * An interrupt stops the thread's job.
 *
 * <pre>{@code
 * try (Runner runner = Runner.embedded();
 *     Result result = runner.run(Job.of(PageRank.ALGORITHM, "links.tsv"))) {
 *   result.top(3).forEach(row -> System.out.println(row.name() + "\t" + row.score()));
 * }
 * }</pre>
 */
public final class Runner implements AutoCloseable {
  private static final int MAX_THREADS = 1024;
  private static final long MIN_WORKER_BYTES = 64 << 20;

  private final Backend backend;
  private final Configuration conf;
  private final @Nullable Database database;
  private final RunnerLine line;
  private final OpenSessions sessions = new OpenSessions();

  private Runner(
      Backend backend, Configuration conf, @Nullable Database database, RunnerLine line) {
    this.database = database;
    this.line = line;
    this.backend = backend;
    this.conf = conf;
  }

  /** A runner in this JVM, with all its cores. */
  public static Runner embedded() {
    return builder().open();
  }

  /** A runner on the cluster that {@code cluster} describes, with one worker. */
  public static Runner on(Configuration cluster) {
    return builder().cluster(cluster).open();
  }

  /** Starts on a runner with other than the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Runs a job to its end.
   *
   * @throws BadInputException if the job or its input is at fault
   * @throws FolderInUseException if another run is writing to the output folder
   * @throws JobFailedException if the machine or the cluster is
   */
  public Result run(Job job) {
    Notices notices = new Notices(job.listener);
    return call(notices, !job.needsNoSession(), session -> job.run(session, notices));
  }

  /**
   * Runs the jobs that an index's inputs allow, and builds it. It throws as {@link #run(Job)} does.
   */
  public IndexSummary run(IndexJob job) {
    Notices notices = new Notices(job.listener);
    return call(notices, false, session -> job.run(session, notices));
  }

  /**
   * Crawls, from this JVM. An address that fails is counted; else it throws as {@link #run(Job)}
   * does.
   */
  public CrawlSummary run(CrawlJob job) {
    Notices notices = new Notices(job.listener);
    return call(notices, false, session -> job.run(session, notices));
  }

  /** Saves a graph. The result has no rows. It throws as {@link #run(Job)} does. */
  public Result run(LoadJob job) {
    Notices notices = new Notices(job.listener);
    return call(notices, false, session -> job.run(session, notices));
  }

  /**
   * The shell command by which the stock {@code GiraphRunner} runs this job with this runner's
   * workers and settings. It takes ZooKeeper's address from the variable {@code ZOOKEEPER}. Nothing
   * is run or written.
   *
   * @throws BadInputException if the job is at fault, or its input is no file
   */
  public String commandLine(Job job) {
    return call(job.listener, false, session -> job.commandLine(session, line));
  }

  /** The same for a load. It looks at the input, to tell links from tags. */
  public String commandLine(LoadJob job) {
    return call(job.listener, false, session -> job.commandLine(session, line));
  }

  /**
   * Opens the output folder of an earlier job, with labels from these files if any are given.
   *
   * @throws BadInputException if the folder is unfinished or damaged
   */
  public Result open(String folder, String... labelFiles) {
    Notices notices = new Notices(Listener.NONE);
    return call(
        notices,
        true,
        session -> {
          RunFolder run = FinishedFolders.open(conf, new org.apache.hadoop.fs.Path(folder));
          if (run.report().order() == null) {
            throw new BadInputException(
                format(
                    "%s holds the result of girank %s, which has no rows; name the folder of a job such as pagerank.",
                    folder, run.command()));
          }
          run.report().notices().forEach(notices::notice);
          Configuration settings = Labels.settings(run.report(), session.newConf());
          List<String> labels = session.inputs().resolve(List.of(labelFiles));
          session.inputs().endSnapshot();
          return new Result(run, Labels.open(labels, settings, notices), notices, true, session);
        });
  }

  private <T> T call(Listener listener, boolean stays, OpenSessions.Work<T> work) {
    return sessions.call(
        () -> Databases.reading(new Session(backend, conf, listener), database), stays, work);
  }

  /**
   * Stops the jobs that are running, whose callers get a {@link JobFailedException}, and waits
   * until they have cleaned up. Then it closes the results that are still open.
   */
  @Override
  public void close() {
    sessions.close();
  }

  /** Where and how jobs run. */
  public static final class Builder {
    private final List<Consumer<Configuration>> settings = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> keys = new HashSet<>();
    private @Nullable Configuration cluster;
    private @Nullable Path jobJar;
    private @Nullable Database database;
    private int threads;
    private int workers = 1;
    private long workerBytes;
    private int retries = 2;
    private Duration startTimeout = Duration.ofMinutes(5);

    private Builder() {}

    /** Runs jobs on the YARN and the default file system that {@code site} names. */
    public Builder cluster(Configuration site) {
      cluster = new Configuration(site);
      return this;
    }

    /** Threads per worker; by default all cores, or 2 on a cluster. */
    public Builder threads(int count) {
      if (count < 1 || count > MAX_THREADS) {
        throw new BadInputException(
            "--threads must be from 1 to " + MAX_THREADS + ", not " + count + ".");
      }
      threads = count;
      return this;
    }

    /** Workers on a cluster. */
    public Builder workers(int count) {
      if (count < 1) {
        throw new BadInputException("--workers must be at least 1, not " + count + ".");
      }
      workers = count;
      return this;
    }

    /** The container of each worker on a cluster; by default it follows the size of the input. */
    public Builder workerMemory(long bytes) {
      if (bytes < MIN_WORKER_BYTES) {
        throw new BadInputException("--worker-memory must be a size from 64m up, such as 8g.");
      }
      workerBytes = bytes;
      return this;
    }

    /** How long to wait for a cluster to start all workers; by default five minutes. */
    public Builder startTimeout(Duration timeout) {
      startTimeout = timeout;
      return this;
    }

    /**
     * How often a job on a cluster is submitted again, from its last checkpoint, after it has lost
     * a host or a task; by default twice.
     */
    public Builder retries(int count) {
      if (count < 0) {
        throw new BadInputException("--retries must be at least 0, not " + count + ".");
      }
      retries = count;
      return this;
    }

    /**
     * The {@code girank-job.jar} to ship to a cluster, if it does not lie beside girank's other
     * jars.
     */
    public Builder jobJar(Path jar) {
      jobJar = jar;
      return this;
    }

    /**
     * Lets any input or side file be {@code sql:TABLE} or {@code sql:SELECT ...} in this database.
     * Each run reads one snapshot. A password that is not in the URL comes from the environment's
     * {@code GIRANK_DATABASE_PASSWORD}.
     */
    public Builder database(String jdbcUrl) {
      database = Databases.at(jdbcUrl, null);
      return this;
    }

    /** The same with a password in place of the environment's. */
    public Builder database(String jdbcUrl, String password) {
      database = Databases.at(jdbcUrl, password);
      return this;
    }

    /** Sets a Hadoop, Giraph or girank key for every job, over what was set before. */
    public Builder set(String key, String value) {
      settings.add(conf -> conf.set(key, value));
      keys.add(key);
      return this;
    }

    /** Sets the keys of a Hadoop XML file in the same way. */
    public Builder setAll(Path file) {
      settings.add(conf -> SettingsFiles.load(file, conf));
      files.add(file);
      return this;
    }

    /** Opens the runner. */
    public Runner open() {
      Optional<Path> jar = Optional.ofNullable(jobJar);
      Backend backend =
          cluster == null
              ? new Embedded(threads > 0 ? threads : Runtime.getRuntime().availableProcessors())
              : new Cluster(
                  new Cluster.Request(
                      cluster, jar, workers, threads, workerBytes, startTimeout, retries));
      Configuration conf = backend.settings();
      settings.forEach(setting -> setting.accept(conf));
      RunnerLine line =
          new RunnerLine(jar, workers, threads, workerBytes, List.copyOf(files), Set.copyOf(keys));
      return new Runner(backend, conf, database, line);
    }
  }
}
