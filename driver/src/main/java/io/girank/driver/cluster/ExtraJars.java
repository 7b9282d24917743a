package io.girank.driver.cluster;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import io.girank.driver.runtime.Backend;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;

/**
 * Gives a job's tasks the user's program, and the jars of {@code HADOOP_CLASSPATH}, such as a file
 * system's connector. They come last on the tasks' class path, so what a node has itself is used
 * first.
 */
final class ExtraJars {
  /** The key of Hadoop's {@code -files}. */
  private static final String FILES = "tmpfiles";

  private static final Pattern HADOOP_ITSELF =
      Pattern.compile("hadoop-(common|hdfs|yarn-api|mapreduce-client-core)-\\d.*\\.jar");

  private ExtraJars() {}

  static void ship(Configuration job) {
    String connectors = Strings.nullToEmpty(System.getenv("HADOOP_CLASSPATH"));
    ship(job, job.get(Backend.JARS_KEY, "") + File.pathSeparator + connectors);
  }

  static void ship(Configuration job, String given) {
    List<String> files = new ArrayList<>(job.getTrimmedStringCollection(FILES));
    List<String> classPath =
        new ArrayList<>(
            List.of(
                job.getTrimmedStrings(
                    MRJobConfig.MAPREDUCE_APPLICATION_CLASSPATH,
                    MRJobConfig.DEFAULT_MAPREDUCE_CROSS_PLATFORM_APPLICATION_CLASSPATH)));
    Collection<File> jars = jars(given);
    for (File jar : jars) {
      // A link whose name ended in .jar would be put in front of Hadoop's own.
      String link = "girank-library-" + files.size();
      files.add(jar.toURI().toString().replace(",", "%2C") + "#" + link);
      classPath.add("{{PWD}}/" + link);
    }
    if (!jars.isEmpty()) {
      job.set(FILES, String.join(",", files));
      job.set(MRJobConfig.MAPREDUCE_APPLICATION_CLASSPATH, String.join(",", classPath));
    }
  }

  /** Of two jars with one name the first counts, since they are staged in one folder. */
  private static Collection<File> jars(String classPath) {
    Map<String, File> jars = new LinkedHashMap<>();
    for (String entry : Splitter.on(File.pathSeparator).omitEmptyStrings().split(classPath)) {
      File named = new File(entry).getAbsoluteFile();
      File folder = named.getParentFile();
      if (folder != null && !isHadoops(folder)) {
        (named.getName().equals("*") ? list(folder) : Stream.of(named))
            .filter(file -> file.isFile() && file.getName().matches(".*\\.(jar|JAR)"))
            .forEach(jar -> jars.putIfAbsent(jar.getName(), jar));
      }
    }
    return jars.values();
  }

  /** The folders that {@code hadoop classpath} names, which every node has. */
  private static boolean isHadoops(File folder) {
    return Stream.concat(
            list(folder),
            folder.getName().equals("lib") ? list(folder.getParentFile()) : Stream.empty())
        .anyMatch(file -> HADOOP_ITSELF.matcher(file.getName()).matches());
  }

  private static Stream<File> list(File folder) {
    File[] files = folder.listFiles();
    return files == null ? Stream.empty() : Stream.of(files).sorted();
  }
}
