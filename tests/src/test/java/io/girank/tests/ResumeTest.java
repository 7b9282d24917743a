package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.giraph.master.DefaultMasterObserver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Checkpoints of embedded runs, with a master that fails where the test wants it to. */
@Tag("slow")
class ResumeTest {
  private static final String LINKS = "a>b b>c c>a c>d d>e e>a e>f";
  private static final String TAGS = "user,tag,resource\nu,x,r\nu,y,s\nv,x,s\nv,z,t\nu,x,r\n";

  @TempDir Path folder;

  /** Fails before the superstep that {@code test.crash} names. */
  public static final class Crash extends DefaultMasterObserver {
    @Override
    public void preSuperstep(long superstep) {
      if (superstep == getConf().getLong("test.crash", 0)) {
        throw new IllegalStateException("crashed on purpose");
      }
    }
  }

  /** Fails in a path query, and lets the job that finds its component pass. */
  public static final class CrashInQuery extends DefaultMasterObserver {
    @Override
    public void preSuperstep(long superstep) {
      if (superstep == 2 && getConf().getRaw("girank.query") != null) {
        throw new IllegalStateException("crashed on purpose");
      }
    }
  }

  @Test
  void aQueryOnTheLargestComponentResumesUnlessItsOwnNodesHaveChanged() {
    Path links = Inputs.links(folder, "a>b b>c c>d x>y");
    Path nodes = Inputs.file(folder, "a\nb\nc\nd\nx\ny\n");
    List<String> job =
        Run.words(
            "path",
            "* :: * > * > *.count()",
            links,
            "--largest-component",
            "-o",
            folder.resolve("out"));
    girank(
            job,
            "--checkpoint-every",
            1,
            "-Dgiraph.master.observers=" + CrashInQuery.class.getName())
        .failed("crashed on purpose");
    girank(job, "--resume", "--keep-nodes", nodes).refused("--keep-nodes was not given");
    Run resumed = girank(job, "--resume").ok();
    assertThat(resumed.err()).contains("Resuming from superstep 1.");
    assertThat(resumed.out()).isEqualTo("1\n");
  }

  static List<String> crashBefore(int superstep) {
    return List.of(
        "-Dgiraph.master.observers=" + Crash.class.getName(), "-Dtest.crash=" + superstep);
  }

  static Stream<Arguments> jobs() {
    String links = LINKS.replace(' ', '\n').replace('>', '\t');
    return Stream.concat(
        Stream.of("blocks", "nodes")
            .flatMap(
                layout ->
                    Stream.of(
                        Arguments.of(
                            "pagerank --iterations 2 --personalize b --top all --layout " + layout,
                            links),
                        Arguments.of("socialrank --iterations 1 --layout " + layout, TAGS),
                        Arguments.of(
                            "distances --seeds 2 --max-distance 3 --layout " + layout, links),
                        Arguments.of(
                            "distances --weighted --seed a --layout " + layout,
                            "a\tb\t3\na\tc\t1\nc\tb\t1\n"),
                        Arguments.of("hits --iterations 2 --top all --layout " + layout, links),
                        Arguments.of("stats --layout " + layout, "a\tb\nb\tc\nx\tx\n"))),
        Stream.of(
            Arguments.of("path a::*>*(*3)", links),
            Arguments.of("components --strong --largest-component", links),
            Arguments.of("harmonic --exact", links)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("jobs")
  void aJobThatIsResumedAtEverySuperstepGivesTheUninterruptedResult(String command, String input) {
    List<String> job = Run.words(List.of(command.split(" ")), Inputs.file(folder, input));
    Path output = folder.resolve("out");
    Run run = girank(job, "-o", output, "--checkpoint-every", 1, crashBefore(1));
    int superstep = 0;
    for (; run.status() != 0; superstep++) {
      run.failed("crashed on purpose");
      assertThat(output.resolve("_SUCCESS")).doesNotExist();
      run = girank(job, "-o", output, "--resume", crashBefore(superstep + 2));
      assertThat(run.err()).contains("Resuming from superstep " + superstep + ".");
    }
    assertThat(superstep).isGreaterThan(3);
    run.isLike(girank(job));
    assertThat(output.resolve("_girank-work")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"adaptedrank, 12", "adaptedrank --scaling euclidean, 30", "socialrank, 72"})
  void anAcceleratedRunResumesWithItsHistory(String command, int superstep) {
    List<String> job =
        Run.words(List.of(command.split(" ")), Inputs.real("movielens/tags.csv"), "--top", "all");
    Path output = folder.resolve("out");
    girank(job, "-o", output, "--checkpoint-every", 6, crashBefore(superstep + 2))
        .failed("crashed on purpose");
    Run resumed = girank(job, "-o", output, "--resume");
    assertThat(resumed.err()).contains("Resuming from superstep " + superstep + ".");
    assertThat(resumed.ok().out()).isEqualTo(girank(job).out());
  }

  @Test
  void noResumedJobHasTheNodesBackThatItHadRemoved() {
    Path earlier = folder.resolve("earlier");
    girank("pagerank", Inputs.links(folder, "a>b gone>a"), "-o", earlier).ok();
    List<String> job =
        Run.words(
            "pagerank",
            Inputs.links(folder, "a>b b>c x>x"),
            "--largest-component",
            "--warm-start",
            earlier,
            "--iterations",
            2,
            "--layout",
            "nodes");
    Run whole = girank(job, "-o", folder.resolve("whole"));
    assertThat(whole.scores()).containsOnlyKeys("a", "b", "c");
    int supersteps = Inputs.runJson(folder.resolve("whole")).required("supersteps").asInt();
    for (int crash = 2; crash < supersteps; crash++) {
      Path output = folder.resolve("out" + crash);
      girank(job, "-o", output, "--checkpoint-every", 1, crashBefore(crash))
          .failed("crashed on purpose");
      girank(job, "-o", output, "--resume").isLike(whole);
    }
  }

  @Test
  void resumeRefusesWhatHasChangedAndKeepsTheCheckpoint() throws IOException {
    Path links = Inputs.file(folder, "a\tb\nb\tc\nbroken\nc\ta\nc\td\n");
    Path output = folder.resolve("out");
    List<String> job = Run.words("pagerank", links, "--iterations", 6, "-o", output);
    girank(job, "--checkpoint-every", 3, crashBefore(8)).failed("crashed on purpose");

    girank(job).refused("--resume");
    girank(job, "--resume", "--damping", 0.5).refused("--damping was 0.85 and is now 0.5");
    girank(job, "--resume", "--layout", "nodes").refused("--layout was blocks");
    girank(job, "--resume", Inputs.links(folder, "x>y")).refused("the input", "was not given");
    FileTime written = Files.getLastModifiedTime(links);
    Files.setLastModifiedTime(links, FileTime.fromMillis(0));
    girank(job, "--resume").refused("the input " + links + " was");

    // Only a run that does not read the input again gets past this.
    Run whole = girank("pagerank", links, "--iterations", 6);
    Files.writeString(links, Files.readString(links).replace('d', 'z'));
    Files.setLastModifiedTime(links, written);
    girank(job, "--resume", "--damping", "0.850", "--threads", 3).isLike(whole);
    assertThat(Inputs.runJson(output).path("resumed_from_superstep").asInt()).isEqualTo(6);
    assertThat(Inputs.runJson(output).path("residuals")).hasSize(6);
    assertThat(output.resolve("rejected.tsv")).content().contains("broken");
    girank(job, "--resume").refused("no unfinished run");
  }

  @Test
  void onlyTheLatestCheckpointIsKeptAndOneThatIsCutShortIsNotUsed() throws IOException {
    Path output = folder.resolve("out");
    List<String> job = Run.words("pagerank", Inputs.links(folder, LINKS), "--iterations", 3);
    girank(job, "-o", output, "--checkpoint-every", 2, crashBefore(6)).failed("crashed on purpose");
    Path checkpoints = output.resolve("_girank-work/checkpoints");
    assertThat(checkpoints.toFile().list()).isNotEmpty().allMatch(name -> name.startsWith("4."));

    Files.write(checkpoints.resolve("4.finalized"), new byte[3]);
    Run run = girank(job, "-o", output, "--resume");
    assertThat(run.err()).contains("no whole checkpoint");
    run.isLike(girank(job));
  }

  @Test
  void aCheckpointOfAnotherVersionIsRefusedAndKept() throws IOException {
    Path output = folder.resolve("out");
    Path saved =
        Files.writeString(
            Files.createDirectories(output.resolve("_girank-work")).resolve("unfinished.json"),
            "{\"formatVersion\":1,\"run\":\"girank-1\",\"attempt\":1,\"pid\":1}");
    girank("pagerank", Inputs.links(folder, LINKS), "-o", output, "--resume")
        .refused("another version of girank", "format 1");
    assertThat(saved).exists();
  }

  @Test
  void anIndexResumesWithTheJobsThatItFinished() throws IOException {
    Path links = Inputs.links(folder, LINKS);
    Path output = folder.resolve("odd [1], name!");
    List<String> build =
        Run.words("index", "--links", links, "--iterations", 12, "--seeds", 2, "-o");
    // The load has fewer supersteps.
    girank(build, output, crashBefore(10)).failed("crashed on purpose");

    girank(build, output).refused("--resume");
    girank(build, output, "--resume", "--damping", 0.5).refused("--damping was 0.85");
    girank("pagerank", links, "-o", output, "--resume").refused("the command was index");
    FileTime written = Files.getLastModifiedTime(links);
    Files.setLastModifiedTime(links, FileTime.fromMillis(0));
    girank(build, output, "--resume").refused("the input " + links + " was");
    Files.setLastModifiedTime(links, written);

    assertThat(girank(build, output, "--resume").ok().err())
        .contains("Keeping the finished load.", "Running pagerank.")
        .doesNotContain("Running load");
    assertThat(output.resolve("_girank-work")).doesNotExist();
    Path whole = folder.resolve("whole");
    girank(build, whole).ok();
    assertThat(girank("search", output, "c").ok().out())
        .contains("c")
        .isEqualTo(girank("search", whole, "c").out());
  }

  @Test
  void checkpointsNeedAnOutputFolderAndBadInputLeavesNone() {
    Path links = Inputs.links(folder, LINKS);
    girank("pagerank", links, "--checkpoint-every", 1)
        .refused("Checkpoints are kept in the output folder", "name it with -o");
    girank("pagerank", links, "--checkpoint-every", 0, "-o", folder.resolve("out"))
        .refused("at least 1");
    girank("pagerank", links, "--checkpoint-every", 1, "-o", folder.resolve("out"), "--start", "z")
        .refused("'z'");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
