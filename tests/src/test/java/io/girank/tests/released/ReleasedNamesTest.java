package io.girank.tests.released;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.giraph.JobPreparer;
import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The flags, keys and class names that users of the release have in their scripts. */
class ReleasedNamesTest {
  @TempDir Path folder;

  static List<String> commands() {
    return Release.table("flags.tsv").stream().map(row -> row.get(0)).distinct().toList();
  }

  static List<List<String>> jobs() {
    return Release.table("jobs.tsv");
  }

  static List<String> classes() {
    return Release.table("classes.txt").stream().map(row -> row.get(0)).toList();
  }

  /** A job's keys, each with a value that it takes. */
  private static Map<String, String> keys(String job) {
    Map<String, String> keys = new TreeMap<>();
    for (List<String> row : Release.rowsOf(job, "keys.tsv")) {
      String value = row.get(1);
      boolean isPath = row.get(0).matches("girank\\.(input|redirects|tag-names|warm-start)");
      keys.put(row.get(0), isPath ? Release.FOLDER.resolve(value).toString() : value);
    }
    return keys;
  }

  /** The settings that {@code GiraphRunner} makes of a row of {@code jobs.tsv}. */
  private static GiraphConfiguration settings(List<String> job) {
    GiraphConfiguration conf = new GiraphConfiguration(new Configuration(false));
    conf.set(GiraphConstants.COMPUTATION_CLASS.getKey(), job.get(1));
    conf.set(GiraphConstants.MASTER_COMPUTE_CLASS.getKey(), job.get(2));
    conf.set(GiraphConstants.EDGE_INPUT_FORMAT_CLASS.getKey(), job.get(3));
    conf.set(GiraphConstants.VERTEX_OUTPUT_FORMAT_CLASS.getKey(), job.get(4));
    return conf;
  }

  /** Puts a job with this key through the checks of submission. Nothing is started. */
  private static void submit(List<String> job, String key, String value) throws IOException {
    GiraphConfiguration conf = settings(job);
    GiraphConstants.ZOOKEEPER_LIST.set(conf, "never contacted");
    Map<String, String> keys = keys(job.get(0));
    // These have no default, or must sum to 1.
    keys.keySet().removeIf(other -> !other.matches("girank\\.(query|prefer|alpha|beta|gamma)"));
    keys.put(key, value);
    keys.forEach(conf::set);
    new JobPreparer().launchingJob(Job.getInstance(conf));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandStillListsEveryFlag(String command) {
    List<String> listed =
        Pattern.compile("(?m)^ {2,6}(?:(-\\w)\\b(?:, )?)?(--[a-z-]+)?")
            .matcher(girank(command, "--help").ok().out())
            .results()
            .flatMap(flag -> Stream.of(flag.group(1), flag.group(2)))
            .toList();
    assertThat(listed)
        .containsAll(Release.rowsOf(command, "flags.tsv").stream().map(row -> row.get(0)).toList());
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void aJobStillTakesEveryKeyAndNoMadeUpOne(List<String> job) {
    keys(job.get(0))
        .forEach(
            (key, value) ->
                assertThatCode(() -> submit(job, key, value)).as(key).doesNotThrowAnyException());
    assertThatThrownBy(() -> submit(job, "girank.made-up", "1"))
        .hasMessageContaining("girank.made-up");
  }

  @Test
  void anIndexStillTakesEveryKeyAndHandsItToItsJobs() {
    // Predicates need RDF where other keys need a table, and seeds are named or selected.
    Map<Boolean, List<String>> forRdf =
        keys("index").entrySet().stream()
            .map(key -> "-D" + key)
            .collect(Collectors.partitioningBy(key -> key.matches(".*(predicate|\\.seed)=.*")));
    assertThat(indexWith(forRdf.get(false), "source\ttarget\nSun\tEarth\nEarth\tMoon\n"))
        .contains("\"damping\":\"0.5\"", "\"seeds\":\"2\"");
    String triple =
        "<http://example.org/Sun> <http://example.org/knows> <http://example.org/Moon> .\n";
    assertThat(indexWith(forRdf.get(true), triple))
        .contains("\"seed\":\"Sun\"", "\"predicate\":\"knows\"");
  }

  /** The {@code run.json} of an index that is built with these settings. */
  private String indexWith(List<String> settings, String links) {
    Path index = folder.resolve("index");
    girank("index", "-o", index, "--overwrite", "--links", Inputs.file(folder, links), settings)
        .ok();
    return Inputs.runJson(index).toString();
  }

  @ParameterizedTest
  @MethodSource("classes")
  void aClassCanBeCreatedByNameAndIsInTheJobJar(String name) throws Exception {
    Class<?> type = Class.forName(name);
    assertThat(type).isPublic();
    assertThat(Modifier.isAbstract(type.getModifiers())).isFalse();
    assertThat(type.getConstructor().newInstance()).isInstanceOf(type);
    try (ZipFile jar =
        new ZipFile(Launch.INSTALLED.resolveSibling("../lib/girank-job.jar").toFile())) {
      assertThat(jar.getEntry(name.replace('.', '/') + ".class")).isNotNull();
    }
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void aComputationsSignatureHasOnlyReleasedTypes(List<String> job) {
    ImmutableClassesGiraphConfiguration<?, ?, ?> conf =
        new ImmutableClassesGiraphConfiguration<>(settings(job));
    assertThat(
            Stream.<Class<?>>of(
                    conf.getVertexIdClass(),
                    conf.getVertexValueClass(),
                    conf.getEdgeValueClass(),
                    conf.getOutgoingMessageValueClass())
                .map(Class::getName)
                .filter(name -> !name.startsWith("org.apache.hadoop.io.")))
        .isSubsetOf(classes());
  }

  static List<String> secondCommands() {
    return Release.table(Release.second("flags.tsv")).stream()
        .map(row -> row.get(0))
        .distinct()
        .toList();
  }

  static List<List<String>> secondJobs() {
    return Release.table(Release.second("jobs.tsv"));
  }

  @ParameterizedTest
  @MethodSource("secondCommands")
  void aCommandStillListsEveryFlagOfTheSecondRelease(String command) {
    assertThat(girank(command, "--help").ok().out().split("[\\s,=]+"))
        .containsAll(
            Release.rowsOf(command, Release.second("flags.tsv")).stream()
                .map(row -> row.get(0))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("secondJobs")
  void aLineOfTheSecondReleaseIsStillSubmitted(List<String> job) throws Exception {
    for (String name : job.subList(1, job.size())) {
      assertThat(Class.forName(name).getConstructor().newInstance().getClass()).isPublic();
    }
    submitWith(job, job.get(2).contains("Weighted") ? "girank.weighted" : "girank.strict", "true");
  }

  @Test
  void aJobStillTakesEveryKeyOfTheSecondRelease() {
    List<List<String>> jobs = Stream.concat(jobs().stream(), secondJobs().stream()).toList();
    for (List<String> key : Release.table(Release.second("keys.tsv"))) {
      List<String> job =
          jobs.stream().filter(row -> row.get(0).equals(key.get(0))).findFirst().orElseThrow();
      assertThatCode(() -> submitWith(job, key.get(1), key.get(2)))
          .as(key.toString())
          .doesNotThrowAnyException();
    }
  }

  /** As {@link #submit}, for a job of either release. */
  private static void submitWith(List<String> job, String key, String value) throws IOException {
    GiraphConfiguration conf = settings(job);
    GiraphConstants.ZOOKEEPER_LIST.set(conf, "never contacted");
    if (job.get(0).equals("path")) {
      conf.set("girank.query", "Ana :: knows");
    } else if (job.get(0).equals("folkrank")) {
      conf.set("girank.prefer", "tag:cycling");
    }
    conf.set(key, value);
    new JobPreparer().launchingJob(Job.getInstance(conf));
  }
}
