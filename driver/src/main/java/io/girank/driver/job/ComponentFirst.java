package io.girank.driver.job;

import io.girank.components.Components;
import io.girank.driver.folder.OutputFolder;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.master.JobCheck;
import io.girank.input.SideFileOptions;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;

/**
 * {@code --largest-component} for a job whose readers select or save records before any superstep:
 * a job of its own lists the component, and the readers keep its nodes.
 */
final class ComponentFirst {
  static final JobClasses CLASSES = new JobClasses(Components.ALGORITHM, Layout.BLOCKS);

  /** The user's own {@code --keep-nodes}, or nothing, once the component has taken its place. */
  private static final String GIVEN_NODES = "girank.internal.given-keep-nodes";

  private ComponentFirst() {}

  static boolean isNeeded(Algorithm algorithm, Configuration job) {
    return !algorithm.findsComponents() && Algorithm.LARGEST_COMPONENT.get(job);
  }

  /** The settings of the job that comes first. */
  static GiraphConfiguration settings(Algorithm algorithm, Configuration job) {
    if (algorithm.input() == InputKind.ASSIGNMENTS) {
      throw new BadInputException(
          "A folksonomy is saved whole; give --largest-component to the ranking that reads the saved graph.");
    }
    GiraphConfiguration conf = new GiraphConfiguration(job);
    algorithm.ownOptions().forEach(option -> conf.unset(option.key()));
    conf.unset(GiraphConstants.CHECKPOINT_FREQUENCY.getKey());
    return conf;
  }

  /** The settings without the component's folder, which is another one in each run. */
  static Optional<Configuration> beforeRestriction(Configuration job) {
    String given = job.getRaw(GIVEN_NODES);
    if (given == null) {
      return Optional.empty();
    }
    Configuration asked = new Configuration(job);
    asked.unset(GIVEN_NODES);
    asked.unset(SideFileOptions.KEEP_NODES.key());
    if (!given.isEmpty()) {
      asked.set(SideFileOptions.KEEP_NODES.key(), given);
    }
    return Optional.of(asked);
  }

  static void restrict(
      Session session, Algorithm algorithm, GiraphConfiguration job, List<String> inputs)
      throws IOException, InterruptedException {
    GiraphConfiguration conf = settings(algorithm, job);
    String folder = session.scratchFolder().toString();
    OutputFolder output =
        session.output(folder, OutputFolder.Mode.NEW, Components.ALGORITHM.name());
    RunFolder component = JobRun.run(session, CLASSES, conf, inputs, output);
    session.listener().message(component.report().findings().get(0));
    if (component.facts().path(GraphMaster.COMPONENTS_READ).asLong() > 1) {
      job.set(GIVEN_NODES, SideFileOptions.KEEP_NODES.text(job).orElse(""));
      SideFileOptions.KEEP_NODES.set(job, component.path().toString());
    }
    JobCheck.COMPONENT_IS_KEPT.set(job, "true");
  }
}
