package io.girank.driver.job;

import io.girank.driver.runtime.Installation;
import io.girank.driver.runtime.SettingsFiles;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.master.JobCheck;
import io.girank.format.ResultOutputFormat;
import io.girank.input.SideFileOptions;
import io.girank.input.find.SideFileNames;
import io.girank.input.read.NameResolver;
import io.girank.program.ProgramClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.giraph.GiraphRunner;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.jspecify.annotations.Nullable;

/**
 * Writes the command by which the stock {@code GiraphRunner} runs a job as the driver would.
 *
 * @param threads per worker, or 0 for the default
 * @param workerBytes the size of a container, or 0 for the cluster's own
 * @param files the user's files of settings
 * @param keys the settings that the user gave one by one
 */
public record RunnerLine(
    Optional<Path> jobJar,
    int workers,
    int threads,
    long workerBytes,
    List<Path> files,
    Set<String> keys) {
  /** Holds the jars for {@code -libjars}. */
  static final String LIBRARIES = "girank.internal.libjars";

  private static final int DEFAULT_THREADS = 2;

  /** What the shell takes as it stands. */
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  /** {@code -eip} takes one name that exists, so no glob and no member of an archive. */
  private static final Pattern ONE_PATH = Pattern.compile("(\\w+://[\\w.:-]*/)?[\\w/.][\\w/.-]*");

  /**
   * The command for a POSIX shell, in which {@code ZOOKEEPER} is set. A job that needs another
   * before it has two, joined by {@code &&}.
   *
   * @param job the session's settings with the job's laid over them
   * @param output the folder for the result, if the user has named one
   */
  public String of(
      Session session,
      JobClasses classes,
      Configuration job,
      List<String> inputs,
      @Nullable String output)
      throws IOException {
    Algorithm algorithm = classes.algorithm();
    JobCheck.checkSettings(algorithm, job);
    checkFiles(session, job, inputs);
    String folder = output == null ? algorithm.name() + "-result" : output;
    if (folder.isEmpty()) {
      throw new BadInputException("The output folder has no name; give -o one.");
    }
    if (!ComponentFirst.isNeeded(algorithm, job)) {
      return line(session, classes, job, inputs, folder);
    }
    String component = folder.replaceFirst("/*$", "-component");
    Configuration finding = ComponentFirst.settings(algorithm, job);
    String first = line(session, ComponentFirst.CLASSES, finding, inputs, component);
    job.unset(Algorithm.LARGEST_COMPONENT.key());
    SideFileOptions.KEEP_NODES.set(job, component);
    return first + " &&\n" + line(session, classes, job, inputs, folder);
  }

  private String line(
      Session session, JobClasses classes, Configuration job, List<String> inputs, String folder) {
    boolean onePath = inputs.size() == 1 && ONE_PATH.matcher(inputs.get(0)).matches();
    if (!onePath) {
      Algorithm.INPUT.set(job, inputs.toArray(String[]::new));
    }

    List<String> parts = new ArrayList<>();
    String jar = absolute(jobJar.orElseGet(Installation::jobJar));
    parts.add(words("hadoop", "jar", jar, GiraphRunner.class.getName()));
    Stream.concat(Installation.installed("conf/giraph-site.xml").stream(), files.stream())
        .forEach(file -> parts.add(words("-conf", absolute(file))));
    if (job.get(LIBRARIES) != null) {
      parts.add(words("-libjars", job.get(LIBRARIES)));
    }
    if (GiraphConstants.ZOOKEEPER_LIST.get(job).isEmpty()) {
      parts.add("-D" + GiraphConstants.ZOOKEEPER_LIST.getKey() + "=\"$ZOOKEEPER\"");
    }
    settings(session.newConf(), job)
        .forEach((key, value) -> parts.add(quoted("-D" + key + "=") + quoted(value)));
    Algorithm algorithm = classes.algorithm();
    parts.add(quoted(algorithm.computation(classes.layout()).getName()));
    parts.add(words("-mc", algorithm.master().getName(), "-w", String.valueOf(workers)));
    parts.add(words("-eif", classes.inputFormat().getName()));
    if (onePath) {
      parts.add(words("-eip", inputs.get(0)));
    }
    parts.add(words("-vof", ResultOutputFormat.class.getName()));
    parts.add(words("-op", folder.startsWith("-") ? "./" + folder : folder));
    return String.join(" ", parts);
  }

  /** Refuses what is no file, and points out the files that the driver would have copied. */
  private static void checkFiles(Session session, Configuration job, List<String> inputs)
      throws IOException {
    List<String> read = new ArrayList<>(inputs);
    SideFileOptions.ALL.forEach(side -> read.addAll(SideFileNames.of(side, job)));
    read.addAll(NameResolver.LABELS.get(job));
    for (String file : read) {
      if (!session.inputs().inPlace(file).equals(file)) {
        session
            .listener()
            .notice(
                file
                    + " is only on this machine; put it on the cluster's file system before you run the line.");
      }
    }
  }

  /** The keys that differ from what {@code GiraphRunner} finds in its files. */
  private SortedMap<String, String> settings(Configuration runner, Configuration job) {
    Configuration sizes = new Configuration(false);
    SettingsFiles.threads(sizes, workers, threads > 0 ? threads : DEFAULT_THREADS);
    Stream.of(GiraphConstants.MIN_WORKERS, GiraphConstants.MAX_WORKERS).forEach(sizes::unset);
    SortedMap<String, String> settings = new TreeMap<>();
    sizes.forEach(size -> settings.put(size.getKey(), size.getValue()));
    Configuration inFiles = new Configuration(false);
    files.forEach(file -> SettingsFiles.load(file, inFiles));
    inFiles.forEach(setting -> settings.remove(setting.getKey()));

    for (Map.Entry<String, String> setting : job) {
      String key = setting.getKey();
      if (keys.contains(key) || !setting.getValue().equals(runner.getRaw(key))) {
        settings.put(key, setting.getValue());
      }
    }
    settings.keySet().removeAll(List.of(LIBRARIES, ProgramClasses.LOADER_KEY));
    if (workerBytes > 0) {
      settings.put(MRJobConfig.MAP_MEMORY_MB, String.valueOf(workerBytes >> 20));
    }
    return settings;
  }

  private static String absolute(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  private static String words(String... words) {
    return Stream.of(words).map(RunnerLine::quoted).collect(Collectors.joining(" "));
  }

  /** A word as a shell takes it literally. */
  public static String quoted(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
