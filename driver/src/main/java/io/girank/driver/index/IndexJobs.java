package io.girank.driver.index;

import static java.util.Objects.requireNonNull;

import io.girank.distances.Distances;
import io.girank.driver.folder.FinishedFolders;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.index.IndexInputs.Role;
import io.girank.driver.job.JobClasses;
import io.girank.driver.job.JobRun;
import io.girank.driver.job.Session;
import io.girank.driver.job.Summary;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.option.Option;
import io.girank.folkrank.AdaptedRank;
import io.girank.folkrank.FolkRank;
import io.girank.input.InputOptions;
import io.girank.input.plan.SavedInputs;
import io.girank.load.Load;
import io.girank.output.RunFolder;
import io.girank.pagerank.PageRank;
import io.girank.search.build.IndexBuilder;
import io.girank.socialrank.SocialRank;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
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
public final class IndexJobs {
  private static final long SEEDS = 1024;
  private static final long SEEDS_IF_LARGE = 256;
  private static final long LARGE = 500_000;

  /** The job's option with the index's default: closeness needs a seed next to most nodes. */
  private static final Option<Integer> SEED_COUNT =
      Option.of(
          Distances.SEEDS.name(),
          "N",
          Distances.SEEDS.range(),
          "How many seeds to select. Default: %s, or %s above %s nodes."
              .formatted(SEEDS, SEEDS_IF_LARGE, LARGE),
          text -> Optional.of(Distances.SEEDS.parse(text)));

  /** Options that would not change an index, or would spoil it. */
  private static final Set<String> NOT_OFFERED =
      Set.of("direction", "trace", "start", "warm-start", "largest-component");

  private static final List<Option<?>> TABLE_OPTIONS =
      List.of(
          InputOptions.COLUMNS, InputOptions.SEPARATOR, InputOptions.QUOTES, InputOptions.HEADER);

  private static final List<Algorithm> RANKINGS =
      List.of(PageRank.ALGORITHM, SocialRank.ALGORITHM, AdaptedRank.ALGORITHM);

  private final Session session;
  private final Configuration settings;
  private final IndexInputs inputs;
  private final KeptJobs kept;
  private final List<RunFolder> runs = new ArrayList<>();
  private final Map<Role, RunFolder> loads = new EnumMap<>(Role.class);
  private boolean stoppedShort;

  /** Opens the finished jobs among the inputs. {@code settings} has the flags of all the jobs. */
  IndexJobs(Session session, Configuration settings, IndexInputs inputs, KeptJobs kept)
      throws IOException {
    this.session = session;
    this.kept = kept;

    this.settings = settings;
    this.inputs = inputs;
    for (String folder : inputs.of(Role.JOB)) {
      runs.add(FinishedFolders.open(settings, new Path(folder)).require(IndexBuilder.jobs()));
    }
    if (runs.stream().filter(run -> run.command().equals(Distances.ALGORITHM.name())).count() > 1) {
      throw new BadInputException(
          "An index takes one set of seed distances; give --job only one folder of girank distances.");
    }
    if (runs.stream().anyMatch(run -> Distances.areWeighted(run.facts()))) {
      throw new BadInputException(
          "An index counts hops; give --job a folder of girank distances that ran without --weighted.");
    }
    Stream.of(AdaptedRank.ALGORITHM, Distances.ALGORITHM)
        .forEach(job -> job.check().accept(conf(job)));
  }

  public static List<Option<?>> options() {
    Map<String, Option<?>> byName = new LinkedHashMap<>(Map.of(SEED_COUNT.name(), SEED_COUNT));

    Distances.ALGORITHM.ownOptions().forEach(option -> byName.putIfAbsent(option.name(), option));
    RANKINGS.stream()
        .flatMap(job -> job.flags().stream())
        .forEach(option -> byName.putIfAbsent(option.name(), option));
    byName.keySet().removeAll(NOT_OFFERED);
    return List.copyOf(byName.values());
  }

  /** One job's settings. Where there are tags and links, what describes a table is for the tags. */
  GiraphConfiguration conf(Algorithm job) {
    GiraphConfiguration conf = new GiraphConfiguration(settings);

    Set<String> own = job.flags().stream().map(Option::key).collect(Collectors.toSet());
    options().stream().map(Option::key).filter(key -> !own.contains(key)).forEach(conf::unset);
    if (job.equals(Distances.ALGORITHM)) {
      conf.unset(InputOptions.WEIGHTED.key());
    }
    if (inputs.has(Role.TAGS) && inputs.has(Role.LINKS)) {
      boolean tags = job.input() == InputKind.ASSIGNMENTS;
      InputOptions.FORMAT
          .find(conf)
          .filter(format -> format.folksonomy() != tags)
          .ifPresent(other -> conf.unset(InputOptions.FORMAT.key()));
      if (!tags) {
        TABLE_OPTIONS.forEach(option -> conf.unset(option.key()));
      }
    }
    return conf;
  }

  /** The links or the tags as a saved graph, so that their files are read once for all jobs. */
  List<String> graph(Role role) throws IOException, InterruptedException {
    if (!loads.containsKey(role)) {
      if (SavedInputs.of(inputs.of(role), settings).others().isEmpty()) {
        return inputs.of(role);
      }
      Algorithm load = role == Role.TAGS ? Load.TAGS : Load.LINKS;
      GiraphConfiguration conf = conf(load);
      if (role == Role.LINKS) {
        Load.LINKS_ONLY.set(conf, "true");
      }
      loads.put(role, execute("load-" + Option.spelling(role), load, conf, inputs.of(role)));
    }
    return List.of(requireNonNull(loads.get(role)).path().toString());
  }

  /** Whether the job is yet to run, with no finished folder standing in for it. */
  boolean lacks(Algorithm job) {
    return runs.stream().noneMatch(run -> run.command().equals(job.name()));
  }

  /** Runs the rankings that the inputs allow. */
  void rank() throws IOException, InterruptedException {
    for (Algorithm job : RANKINGS) {
      Role role = job.input() == InputKind.LINKS ? Role.LINKS : Role.TAGS;
      if (inputs.has(role) && lacks(job)) {
        run(job, conf(job), graph(role));
      }
    }
  }

  /**
   * Runs FolkRank's walk with no preference, which is Adapted PageRank with FolkRank's constants.
   */
  RunFolder baseline() throws IOException, InterruptedException {
    GiraphConfiguration conf = conf(AdaptedRank.ALGORITHM);
    AdaptedRank.ALGORITHM.ownOptions().forEach(option -> conf.unset(option.key()));
    Stream.of(FolkRank.ALPHA, FolkRank.BETA, FolkRank.GAMMA)
        .forEach(option -> option.set(conf, option.defaultText().orElseThrow()));
    return execute("baseline", AdaptedRank.ALGORITHM, conf, graph(Role.TAGS));
  }

  /** Runs the distances job, after {@link #rank}, whose node counts set the number of seeds. */
  void runDistances(GiraphConfiguration conf, List<String> files)
      throws IOException, InterruptedException {
    Distances.DIRECTION.set(conf, "both");
    if (Distances.SEED.get(conf).isEmpty() && !SEED_COUNT.isSet(conf)) {
      long nodes =
          runs.stream()
              .mapToLong(run -> run.report().nodes() - run.report().tags())
              .max()
              .orElse(SEEDS);
      SEED_COUNT.set(conf, String.valueOf(nodes > LARGE ? SEEDS_IF_LARGE : Math.min(nodes, SEEDS)));
    }
    run(Distances.ALGORITHM, conf, files);
  }

  private void run(Algorithm job, GiraphConfiguration conf, List<String> files)
      throws IOException, InterruptedException {
    RunFolder run = execute(job.name(), job, conf, files);
    stoppedShort |= run.report().stoppedShort();
    runs.add(run);
  }

  private RunFolder execute(
      String step, Algorithm job, GiraphConfiguration conf, List<String> files)
      throws IOException, InterruptedException {
    boolean loaded = loads.values().stream().anyMatch(run -> files.contains(run.path().toString()));
    SavedInputs.TOLD.set(conf, String.valueOf(loaded));
    RunFolder run = kept.find(step).orElse(null);
    if (run != null) {
      session.listener().message("Keeping the finished " + job.name() + ".");
    } else {
      session.listener().message("Running " + job.name() + ".");
      OutputFolder output = kept.claim(step, job.name());
      run = JobRun.run(session, new JobClasses(job, Layout.BLOCKS), conf, files, output);
      kept.finished();
    }
    Summary.tell(session.listener(), run, false);
    return run;
  }

  Collection<RunFolder> loads() {
    return loads.values();
  }

  List<RunFolder> runs() {
    return runs;
  }

  /** Whether a job that ran did not converge. */
  boolean stoppedShort() {
    return stoppedShort;
  }
}
