package io.girank.engine.master;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.job.Broadcast;
import io.girank.engine.job.NeedsMaster;
import io.girank.engine.name.Names;
import io.girank.engine.option.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.utils.ReflectionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Text;

/**
 * Refuses a job that would give wrong answers: no master, a master for another computation, or a
 * {@code girank.*} key that its algorithm does not read. Runs on submission, and again in the job.
 */
public final class JobCheck {
  private static final String INTERNAL = Option.KEY_PREFIX + "internal.";

  /** Set where the readers are given the nodes of the largest component. */
  public static final Option<Boolean> COMPONENT_IS_KEPT =
      Option.flag("internal.component-is-kept", "");

  private JobCheck() {}

  /** Whether the job has yet to find its largest component. */
  static boolean seeksComponent(Configuration conf) {
    return Algorithm.LARGEST_COMPONENT.get(conf) && !COMPONENT_IS_KEPT.get(conf);
  }

  /** Checks the job, and returns its algorithm. */
  public static Algorithm check(Configuration conf) {
    Algorithm algorithm = algorithm(conf);
    Class<?> computation = GiraphConstants.COMPUTATION_CLASS.get(conf);
    if (!algorithm.computations().containsValue(computation)) {
      throw new BadInputException(
          algorithm.master().getName()
              + " does not steer "
              + computation.getName()
              + "; start the job with "
              + algorithm.computations().values().stream()
                  .map(Class::getName)
                  .sorted()
                  .collect(Collectors.joining(" or "))
              + ".");
    }
    checkSettings(algorithm, conf);
    if (seeksComponent(conf) && !algorithm.findsComponents()) {
      throw new BadInputException(
          algorithm.name()
              + " needs two jobs to keep the largest component; run components with that option, and give its output folder to this job as girank.keep-nodes.");
    }
    return algorithm;
  }

  /** The nodes that a checked job's settings name, as the user spelt them. */
  public static List<String> namedNodes(Configuration job) {
    JobMaster<?> master = master(job);
    master.readSettings(job);
    return master.namedNodes();
  }

  /** The algorithm of the job's master. */
  public static Algorithm algorithm(Configuration conf) {
    return master(conf).algorithm();
  }

  private static JobMaster<?> master(Configuration conf) {
    if (ReflectionUtils.newInstance(GiraphConstants.MASTER_COMPUTE_CLASS.get(conf))
        instanceof JobMaster<?> master) {
      return master;
    }
    Class<?> computation = GiraphConstants.COMPUTATION_CLASS.get(conf);
    if (NeedsMaster.class.isAssignableFrom(computation)) {
      throw Broadcast.missingMaster(computation);
    }
    return new PlainComputation(conf);
  }

  /** Whether the job is a Giraph computation of the user's own, with no master of girank's. */
  public static boolean isPlain(Configuration conf) {
    return !JobMaster.class.isAssignableFrom(GiraphConstants.MASTER_COMPUTE_CLASS.get(conf));
  }

  /** The layout of a job, inside one of its tasks. */
  public static Layout layout(ImmutableClassesGiraphConfiguration<?, ?, ?> conf) {
    return conf.getVertexIdClass() == Text.class ? Layout.NODES : Layout.BLOCKS;
  }

  /** Checks the settings alone, without the job's classes. */
  public static void checkSettings(Algorithm algorithm, Configuration conf) {
    Map<String, Option<?>> known = new TreeMap<>(Map.of(Algorithm.INPUT.key(), Algorithm.INPUT));
    algorithm.options().forEach(option -> known.put(option.key(), option));
    for (Map.Entry<String, String> setting : conf) {
      String key = setting.getKey();
      if (key.startsWith(Option.KEY_PREFIX) && !key.startsWith(INTERNAL)) {
        Option<?> option = known.get(key);
        if (option == null) {
          throw new BadInputException(
              algorithm.name()
                  + " has no key "
                  + key
                  + "; the nearest that it has is "
                  + Collections.min(
                      known.keySet(), Comparator.comparingInt(other -> Names.distance(other, key)))
                  + ".");
        }
        option.parse(setting.getValue());
      }
    }
    algorithm.check().accept(conf);
    if (GiraphConstants.AUTHENTICATE.get(conf)) {
      throw new BadInputException(
          "giraph.authenticate does not work in Giraph 1.3.0, whose master never signs in to the workers; leave it out, and let only the cluster's nodes reach the tasks' ports.");
    }
  }
}
