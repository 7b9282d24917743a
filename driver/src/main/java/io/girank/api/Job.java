package io.girank.api;

import io.girank.driver.folder.Labels;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.job.JobClasses;
import io.girank.driver.job.JobRun;
import io.girank.driver.job.ProgramCode;
import io.girank.driver.job.RunnerLine;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.master.JobCheck;
import io.girank.engine.option.Option;
import io.girank.output.RunFolder;
import io.girank.program.RunMaster;
import io.girank.program.VertexProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.jspecify.annotations.Nullable;

/**
 * What to run: an algorithm, its input and its options. It can be run any number of times, and is
 * not for changing from several threads.
 *
 * <pre>{@code
 * Job.of(PageRank.ALGORITHM, "links.tsv").with(PageRank.DAMPING, 0.9).output("ranks")
 * }</pre>
 */
public final class Job extends Request<Job> {
  private final Algorithm algorithm;
  private final List<String> inputs;
  private final List<String> labelFiles = new ArrayList<>();
  private Layout layout = Layout.BLOCKS;
  private @Nullable String output;
  private int checkpointEvery;
  private boolean resume;
  private final Map<String, String> programSettings = new LinkedHashMap<>();
  private @Nullable Program program;

  private interface Program {
    ProgramCode in(Session session) throws IOException;
  }

  private Job(Algorithm algorithm, List<String> inputs) {
    this.algorithm = algorithm;
    this.inputs = inputs;
  }

  /**
   * A job with default options.
   *
   * @param algorithm the constant {@code ALGORITHM} of {@code PageRank}, {@code SocialRank}, {@code
   *     AdaptedRank}, {@code FolkRank}, {@code Hits}, {@code Harmonic}, {@code Components}, {@code
   *     Stats}, {@code Distances} or {@code RdfPath}
   * @param inputs files, folders or globs, on any Hadoop file system
   */
  public static Job of(Algorithm algorithm, String... inputs) {
    return new Job(algorithm, List.of(inputs));
  }

  /**
   * A job that runs a vertex program. For a cluster, the jar or folder that the class came from is
   * shipped.
   */
  public static Job of(Class<? extends VertexProgram> program, String... inputs) {
    Job job = of(RunMaster.ALGORITHM, inputs);
    job.program = session -> ProgramCode.of(program);
    return job;
  }

  /**
   * A job that runs a vertex program which this JVM has not loaded.
   *
   * @param program a {@code .java} file, or the name of a class in one of the jars
   * @param jars local jars, or folders of classes, with the program or with what it uses
   */
  public static Job ofProgram(String program, List<String> jars, String... inputs) {
    Job job = of(RunMaster.ALGORITHM, inputs);
    job.program = session -> ProgramCode.of(program, jars, session);
    return job;
  }

  /** Gives one of a vertex program's settings a value, as {@code --set} does. */
  public Job set(String name, Object value) {
    programSettings.put(name, name + "=" + value);
    return with(RunMaster.SET, List.copyOf(programSettings.values()));
  }

  @Override
  public List<Option<?>> options() {
    return algorithm.options();
  }

  /** Chooses between a vertex per block, the default, and a vertex per node. */
  public Job layout(Layout layout) {
    this.layout = layout;
    return this;
  }

  /** Adds a file of labels for {@link Row#label}. */
  public Job labels(String file) {
    labelFiles.add(file);
    return this;
  }

  /** Keeps the result in this folder. Without one, it goes when the {@link Result} is closed. */
  public Job output(String folder) {
    output = folder;
    return this;
  }

  /** Saves the job's state in the output folder after every so many supersteps. */
  public Job checkpointEvery(int supersteps) {
    if (supersteps < 1) {
      throw new BadInputException("--checkpoint-every must be at least 1, not " + supersteps + ".");
    }
    checkpointEvery = supersteps;
    return this;
  }

  /** Continues the unfinished run in the output folder from its last checkpoint. */
  public Job resume() {
    resume = true;
    return this;
  }

  @Override
  GiraphConfiguration settings(Session session) {
    GiraphConfiguration conf = super.settings(session);
    if ((checkpointEvery > 0 || resume) && output == null) {
      throw new BadInputException("Checkpoints are kept in the output folder; name it with -o.");
    }
    if (checkpointEvery > 0) {
      GiraphConstants.CHECKPOINT_FREQUENCY.set(conf, checkpointEvery);
    }
    return conf;
  }

  String commandLine(Session session, RunnerLine line) throws IOException {
    if (resume) {
      throw new BadInputException(
          "Only girank continues its unfinished runs; leave out --resume or --dry-run.");
    }
    warnOfOverwrite();
    GiraphConfiguration conf = settings(session);
    if (program != null) {
      program.in(session).installByName(conf);
    }
    for (String seedFile : seedFiles) {
      session.inputs().addSeeds(conf, session.inputs().inPlace(seedFile), seedFile);
    }
    if (!labelFiles.isEmpty()) {
      new Labels(labelFiles, conf, listener).remember(labelFiles);
    }
    return line.of(session, new JobClasses(algorithm.chosen(conf), layout), conf, inputs, output);
  }

  Result run(Session session, Notices notices) throws IOException, InterruptedException {
    GiraphConfiguration conf = settings(session);
    if (program != null) {
      program.in(session).install(conf, session);
    }
    // Before standard input is read to its end.
    JobCheck.checkSettings(algorithm, conf);
    OutputFolder folder =
        session.output(
            output != null ? output : session.scratchFolder().toString(),
            mode(resume),
            algorithm.name());
    session.inputs().resolveOptions(conf, seedFiles);
    List<String> files = session.inputs().resolve(inputs);

    Labels labels = Labels.open(session.inputs().resolve(labelFiles), conf, notices);
    labels.remember(labelFiles);
    RunFolder run =
        JobRun.run(session, new JobClasses(algorithm.chosen(conf), layout), conf, files, folder);
    return new Result(run, labels, notices, output != null, session);
  }

  /** Whether the result can be read after the session's temporary files have gone. */
  boolean needsNoSession() {
    return output != null && labelFiles.isEmpty();
  }

  @Override
  public String toString() {
    return algorithm.name();
  }
}
