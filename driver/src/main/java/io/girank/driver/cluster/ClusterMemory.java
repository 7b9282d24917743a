package io.girank.driver.cluster;

import static io.girank.output.Sentences.counted;
import static io.girank.output.Sentences.format;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.conf.YarnConfiguration;

/**
 * The cluster's memory in megabytes, whether or not it is in use, and the way YARN hands it out.
 *
 * @param nodes what each node offers
 * @param most the largest container
 * @param least the smallest container
 * @param step what each container's size is a multiple of
 */
record ClusterMemory(List<Long> nodes, long most, long least, long step) {
  private static final String FAIR_STEP = "yarn.resource-types.memory-mb.increment-allocation";
  private static final String OLD_FAIR_STEP = "yarn.scheduler.increment-allocation-mb";
  private static final int DEFAULT_FAIR_STEP = 1024;

  /** The resource manager does not tell its rounding, so that comes from the site's files. */
  static ClusterMemory of(List<Long> nodes, long most, Configuration site) {
    long least =
        site.getInt(
            YarnConfiguration.RM_SCHEDULER_MINIMUM_ALLOCATION_MB,
            YarnConfiguration.DEFAULT_RM_SCHEDULER_MINIMUM_ALLOCATION_MB);
    long step = least;
    if (site.getTrimmed(YarnConfiguration.RM_SCHEDULER, "").endsWith("FairScheduler")) {
      String given = site.getTrimmed(FAIR_STEP, "");
      step =
          given.matches("\\d+")
              ? Long.parseLong(given)
              : site.getInt(OLD_FAIR_STEP, DEFAULT_FAIR_STEP);
    }
    return new ClusterMemory(nodes, most, least, Math.max(1, step));
  }

  /** The container that YARN gives to one who asks for {@code size}. */
  long granted(long size) {
    long rounded = (Math.max(size, least) + step - 1) / step * step;
    return size > most ? rounded : Math.min(rounded, most);
  }

  /** Whether so many tasks can run at once, beside MapReduce's application master. */
  boolean fits(int tasks, long size, long applicationMaster) {
    return size <= most && applicationMaster <= most && places(size, applicationMaster) >= tasks;
  }

  /** A container cannot span nodes, so what is left over on each is of no use. */
  private long places(long size, long applicationMaster) {
    long task = granted(size);
    long master = granted(applicationMaster);
    long all = nodes.stream().mapToLong(node -> node / task).sum();
    return all
        - nodes.stream()
            .filter(node -> node >= master)
            .mapToLong(node -> node / task - (node - master) / task)
            .min()
            .orElse(all);
  }

  /** The sum that shows why {@link #fits} says no. */
  String sum(int tasks, long size, long applicationMaster) {
    Map<Long, Long> bySize =
        nodes.stream()
            .collect(Collectors.groupingBy(node -> node, TreeMap::new, Collectors.counting()));
    return format(
        "they and their master need %d containers of %s, and the application master one of %s, which makes %,d MB. It has %s, %s",
        tasks,
        shown(size),
        shown(applicationMaster),
        tasks * granted(size) + granted(applicationMaster),
        bySize.entrySet().stream()
            .map(kind -> format("%s of %,d MB", counted(kind.getValue(), "node"), kind.getKey()))
            .collect(Collectors.joining(" and ")),
        Math.max(size, applicationMaster) > most
            ? format("and gives a container %,d MB at most", most)
            : "with room for "
                + places(size, applicationMaster)
                + " such tasks beside the application master");
  }

  private String shown(long size) {
    return granted(size) == size
        ? format("%,d MB", size)
        : format("%,d MB (YARN rounds %,d up)", granted(size), size);
  }
}
