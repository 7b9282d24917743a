package io.girank.api;

import io.girank.driver.folder.Labels;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.job.JobClasses;
import io.girank.driver.job.JobRun;
import io.girank.driver.job.RunnerLine;
import io.girank.driver.job.Session;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.option.Option;
import io.girank.input.plan.InputPlan;
import io.girank.load.Load;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;

/**
 * A graph to save: its input is read once, and any {@link Job} takes the folder as its input. It
 * saves a folksonomy if that is what the options or the files say, and else links.
 *
 * <pre>{@code
 * runner.run(LoadJob.of("graph", "page-links.ttl.bz2").with(Load.LINKS_ONLY, true))
 * }</pre>
 */
public final class LoadJob extends Request<LoadJob> {
  private final String output;
  private final List<String> inputs;

  private LoadJob(String output, List<String> inputs) {
    this.output = output;
    this.inputs = inputs;
  }

  /** A load of these files, folders or globs into {@code output}, on any Hadoop file system. */
  public static LoadJob of(String output, String... inputs) {
    return new LoadJob(output, List.of(inputs));
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Load.LINKS.options().stream(), Load.TAGS.options().stream())
        .distinct()
        .toList();
  }

  Result run(Session session, Notices notices) throws IOException, InterruptedException {
    GiraphConfiguration conf = settings(session);
    OutputFolder folder = session.output(output, mode(false), toString());
    session.inputs().resolveOptions(conf, List.of());
    List<String> files = session.inputs().resolve(inputs);
    Algorithm load = algorithm(conf, files);
    RunFolder run = JobRun.run(session, new JobClasses(load, Layout.BLOCKS), conf, files, folder);
    return new Result(run, new Labels(List.of(), conf, notices), notices, true, session);
  }

  String commandLine(Session session, RunnerLine line) throws IOException {
    warnOfOverwrite();
    GiraphConfiguration conf = settings(session);
    List<String> files = new ArrayList<>();
    for (String input : inputs) {
      files.add(session.inputs().inPlace(input));
    }
    return line.of(
        session, new JobClasses(algorithm(conf, files), Layout.BLOCKS), conf, inputs, output);
  }

  private static Algorithm algorithm(Configuration conf, List<String> files) throws IOException {
    return InputPlan.guess(conf, files).kind() == InputKind.ASSIGNMENTS ? Load.TAGS : Load.LINKS;
  }

  @Override
  public String toString() {
    return Load.LINKS.name();
  }
}
