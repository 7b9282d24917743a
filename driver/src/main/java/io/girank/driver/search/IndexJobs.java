package io.girank.driver.search;

import io.girank.distances.DistancesMaster;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.JobSpec;
import io.girank.driver.run.OutputFolder;
import io.girank.driver.run.Session;
import io.girank.driver.run.Summary;
import io.girank.folkrank.AdaptedRankMaster;
import io.girank.graph.Convergence;
import io.girank.graph.Layout;
import io.girank.input.Content;
import io.girank.input.InputOptions;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.output.RunFolder;
import io.girank.pagerank.PageRankMaster;
import io.girank.search.IndexBuilder;
import io.girank.socialrank.SocialRankMaster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** The jobs behind an index, and which of the command's settings each of them gets. */
final class IndexJobs {
  private static final long SEEDS = 1024;
  private static final long SEEDS_IF_LARGE = 256;
  private static final long LARGE = 500_000;

  /** The job's option with the index's default: closeness needs a seed next to most nodes. */
  private static final Option<Long> SEED_COUNT =
      Option.of(
          DistancesMaster.SEEDS.name(),
          "N",
          DistancesMaster.SEEDS.range(),
          "How many seeds to select. Default: "
              + SEEDS
              + ", or "
              + SEEDS_IF_LARGE
              + " above "
              + LARGE
              + " nodes.",
          text -> Optional.of(DistancesMaster.SEEDS.parse(text)));

  /** Adapted PageRank can need several hundred iterations, and an index is built to be kept. */
  private static final Option<Long> MAX_ITERATIONS = Convergence.MAX_ITERATIONS.byDefault("1000");

  /** Options that would not change an index, or would spoil it. */
  private static final Set<String> NOT_OFFERED =
      Set.of("direction", "trace", "start", "warm-start");

  static final JobSpec PAGERANK = JobSpec.of("pagerank", new PageRankMaster(), Layout.BLOCKS);
  static final JobSpec SOCIALRANK = JobSpec.of("socialrank", new SocialRankMaster(), Layout.BLOCKS);
  static final JobSpec ADAPTEDRANK =
      JobSpec.of("adaptedrank", new AdaptedRankMaster(), Layout.BLOCKS);
  static final JobSpec DISTANCES = JobSpec.of("distances", new DistancesMaster(), Layout.BLOCKS);

  private final Session session;
  private final Terminal terminal;
  private final Configuration settings;
  private final IndexInputs inputs;
  private final List<RunFolder> runs = new ArrayList<>();
  private int status = Exit.DONE;

  /** Opens the finished jobs among the inputs. {@code settings} has the flags of all the jobs. */
  IndexJobs(Session session, Terminal terminal, Configuration settings, IndexInputs inputs)
      throws IOException {
    this.session = session;
    this.terminal = terminal;
    this.settings = settings;
    this.inputs = inputs;
    for (String folder : inputs.jobs) {
      runs.add(
          RunFolder.open(settings, new Path(folder))
              .require(IndexBuilder.JOBS.toArray(String[]::new)));
    }
    if (runs.stream().filter(run -> ran(run, DISTANCES)).count() > 1) {
      throw new BadInputException(
          "An index takes one set of seed distances; give --job only one folder of girank distances.");
    }
    Stream.of(ADAPTEDRANK, DISTANCES).forEach(job -> job.master().check(conf(job)));
  }

  static List<Option<?>> options() {
    Map<String, Option<?>> byName = new LinkedHashMap<>(Map.of(SEED_COUNT.name(), SEED_COUNT));
    byName.put(MAX_ITERATIONS.name(), MAX_ITERATIONS);
    DISTANCES.master().options().forEach(option -> byName.putIfAbsent(option.name(), option));
    Stream.of(PAGERANK, SOCIALRANK, ADAPTEDRANK)
        .flatMap(job -> job.options().stream())
        .forEach(option -> byName.putIfAbsent(option.name(), option));
    byName.keySet().removeAll(NOT_OFFERED);
    return List.copyOf(byName.values());
  }

  /** One job's settings. Where there are tags and links, what describes a table is for the tags. */
  GiraphConfiguration conf(JobSpec job) {
    GiraphConfiguration conf = new GiraphConfiguration(settings);
    MAX_ITERATIONS.set(conf, String.valueOf(MAX_ITERATIONS.get(conf)));
    Set<String> own = job.options().stream().map(Option::key).collect(Collectors.toSet());
    options().stream().map(Option::key).filter(key -> !own.contains(key)).forEach(conf::unset);
    if (!inputs.tags.isEmpty() && !inputs.links.isEmpty()) {
      boolean tags = job.content() == Content.ASSIGNMENTS;
      if (InputOptions.FORMAT
          .find(conf)
          .filter(format -> format.folksonomy() != tags)
          .isPresent()) {
        conf.unset(InputOptions.FORMAT.key());
      }
      if (!tags) {
        Stream.of(InputOptions.COLUMNS, InputOptions.SEPARATOR, InputOptions.HEADER)
            .forEach(option -> conf.unset(option.key()));
      }
    }
    return conf;
  }

  /** Whether the job is yet to run, with no finished folder standing in for it. */
  boolean lacks(JobSpec job) {
    return runs.stream().noneMatch(run -> ran(run, job));
  }

  private static boolean ran(RunFolder run, JobSpec job) {
    return run.facts().path("command").asText().equals(job.command());
  }

  /** Runs the rankings that the inputs allow. */
  void rank() throws IOException, InterruptedException {
    for (JobSpec job : List.of(PAGERANK, SOCIALRANK, ADAPTEDRANK)) {
      List<String> files = job.content() == Content.LINKS ? inputs.links : inputs.tags;
      if (!files.isEmpty() && lacks(job)) {
        run(job, conf(job), files);
      }
    }
  }

  /** Runs the distances job, after {@link #rank}, whose node counts set the number of seeds. */
  void measure(GiraphConfiguration conf, List<String> files)
      throws IOException, InterruptedException {
    DistancesMaster.DIRECTION.set(conf, "both");
    if (DistancesMaster.SEED.get(conf).isEmpty() && !SEED_COUNT.isSet(conf)) {
      long nodes =
          runs.stream()
              .mapToLong(
                  run -> run.facts().path("nodes").asLong() - run.facts().path("tags").asLong())
              .max()
              .orElse(SEEDS);
      SEED_COUNT.set(conf, String.valueOf(nodes > LARGE ? SEEDS_IF_LARGE : Math.min(nodes, SEEDS)));
    }
    run(DISTANCES, conf, files);
  }

  private void run(JobSpec job, GiraphConfiguration conf, List<String> files)
      throws IOException, InterruptedException {
    terminal.info("Running " + job.command() + ".");
    RunFolder run =
        session.run(
            job,
            conf,
            files,
            session.output(session.scratchFolder().toString(), OutputFolder.Claim.NEW));
    status = Math.max(status, Summary.show(terminal, run, false));
    runs.add(run);
  }

  List<RunFolder> runs() {
    return runs;
  }

  /** The worst exit status of the jobs that ran. */
  int status() {
    return status;
  }
}
