package io.girank.job;

import io.girank.name.Names;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.option.OptionGroup;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.utils.ReflectionUtils;
import org.apache.hadoop.conf.Configuration;

/**
 * Refuses a job that would give wrong answers: no master, a master for another computation, or a
 * {@code girank.*} key that nothing reads. Runs on submission, and again in the job.
 */
public final class JobCheck {
  private static final String INTERNAL = "internal.";

  private JobCheck() {}

  /** Checks the job, and returns an instance of its master to ask about the algorithm. */
  public static JobMaster check(Configuration conf) {
    Class<?> computation = GiraphConstants.COMPUTATION_CLASS.get(conf);
    if (!(ReflectionUtils.newInstance(GiraphConstants.MASTER_COMPUTE_CLASS.get(conf))
        instanceof JobMaster master)) {
      throw missingMaster(computation);
    }
    if (!master.computations().contains(computation)) {
      throw new BadInputException(
          master.getClass().getName()
              + " does not steer "
              + computation.getName()
              + "; start the job with "
              + master.computations().stream()
                  .map(Class::getName)
                  .collect(Collectors.joining(" or "))
              + ".");
    }
    checkKeys(conf, master);
    master.check(conf);
    return master;
  }

  static BadInputException missingMaster(Class<?> computation) {
    return new BadInputException(
        computation.getName()
            + " needs its master compute; name it with -mc (key giraph.masterComputeClass).");
  }

  private static void checkKeys(Configuration conf, JobMaster master) {
    Map<String, Option<?>> known = new TreeMap<>();
    for (OptionGroup group :
        ServiceLoader.load(OptionGroup.class, JobCheck.class.getClassLoader())) {
      group.options().forEach(option -> known.put(option.name(), option));
    }
    master.options().forEach(option -> known.put(option.name(), option));
    for (Map.Entry<String, String> setting : conf) {
      if (!setting.getKey().startsWith(Option.KEY_PREFIX)) {
        continue;
      }
      String name = setting.getKey().substring(Option.KEY_PREFIX.length());
      Option<?> option = known.get(name);
      if (option != null) {
        option.parse(setting.getValue());
      } else if (!name.startsWith(INTERNAL)) {
        String nearest =
            Collections.min(
                known.keySet(), Comparator.comparingInt(key -> Names.distance(key, name)));
        throw new BadInputException(
            "This job has no key "
                + setting.getKey()
                + "; the nearest that it has is "
                + Option.KEY_PREFIX
                + nearest
                + ".");
      }
    }
  }
}
