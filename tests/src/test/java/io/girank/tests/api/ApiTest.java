package io.girank.tests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.girank.api.Index;
import io.girank.api.IndexJob;
import io.girank.api.IndexSummary;
import io.girank.api.Job;
import io.girank.api.Match;
import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.api.Runner;
import io.girank.api.Search;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.distances.Distances;
import io.girank.engine.BadInputException;
import io.girank.engine.FolderInUseException;
import io.girank.engine.JobFailedException;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.load.Direction;
import io.girank.engine.ranking.Convergence;
import io.girank.folkrank.FolkRank;
import io.girank.pagerank.PageRank;
import io.girank.path.RdfPath;
import io.girank.tests.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API, as a program uses it. */
class ApiTest {
  private final Runner runner = Runner.embedded();
  @TempDir Path folder;

  @AfterEach
  void close() {
    runner.close();
  }

  private String links(String links) {
    return Inputs.links(folder, links).toString();
  }

  private static String example(String name) {
    return Inputs.ROOT.resolve("examples").resolve(name).toString();
  }

  @Test
  void aRankingHasRowsAnErrorBoundAndNotices() {
    List<Progress.Stage> stages = new ArrayList<>();
    Job job =
        Job.of(PageRank.ALGORITHM, links("a>b>7 c>a>7"))
            .with(PageRank.PERSONALIZE, List.of("a"))
            .with(Convergence.TOLERANCE, 1e-8)
            .labels(Inputs.file(folder, "name,label\na,Ant\n").toString())
            .listener(
                new Listener() {
                  @Override
                  public void progress(Progress progress) {
                    stages.add(progress.stage());
                  }
                });
    try (Result result = runner.run(job)) {
      assertThat(result.top(2))
          .extracting(Row::rank, Row::name, Row::label)
          .containsExactly(tuple(1, "a", "Ant"), tuple(2, "b", ""));
      assertThat(result.errorBound().orElseThrow()).isLessThan(1e-8);
      assertThat(result.top(1).get(0).score())
          .isCloseTo(1 / 1.85, within(result.errorBound().orElseThrow() + 1e-15));
      assertThat(result.nodes()).isEqualTo(3);
      assertThat(result.notices()).singleElement().asString().contains("--weighted");
    }
    assertThat(stages).hasSizeGreaterThan(1).endsWith(Progress.Stage.ENDED);
  }

  @Test
  void otherJobsGiveTypedCells() {
    Result hops =
        runner.run(
            Job.of(Distances.ALGORITHM, links("a>b b>c"))
                .layout(Layout.NODES)
                .with(Distances.SEED, List.of("b"))
                .with(Distances.DIRECTION, Direction.IN));
    assertThat(hops.columns()).containsExactly("name", "b");
    assertThat(hops.top(9))
        .extracting(Row::cells)
        .containsExactly(List.of("a", 1), List.of("b", 0), List.of("c", -1));
    assertThat(
            runner
                .run(
                    Job.of(RdfPath.ALGORITHM, links("a>b a>c"))
                        .with(RdfPath.QUERY, "a :: *.count()"))
                .top(9))
        .extracting(Row::cells)
        .containsExactly(List.of("2"));
    assertThat(
            runner
                .run(
                    Job.of(FolkRank.ALGORITHM, example("bookmarks.csv"))
                        .with("prefer", "tag:cycling"))
                .top(1))
        .extracting(Row::kind, Row::name)
        .contains(tuple("tag", "cycling"), tuple("user", "cleo"));
    hops.close();
    assertThatThrownBy(() -> hops.top(1)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anOutputFolderOpensLaterAndAShortRunSaysSo() {
    String output = folder.resolve("out").toString();
    runner
        .run(
            Job.of(PageRank.ALGORITHM, links("a>b b>a c>a"))
                .with(Convergence.MAX_ITERATIONS, 1)
                .output(output))
        .close();
    try (Result result = runner.open(output)) {
      assertThat(result.stoppedShort()).isTrue();
      assertThat(result.iterations()).isEqualTo(1);
      assertThat(result.top(9)).extracting(Row::name).containsExactly("a", "b", "c");
    }
  }

  @Test
  void faultsAreTypedExceptions() {
    Job job = Job.of(PageRank.ALGORITHM, links("a>b"));
    assertThatThrownBy(() -> job.with(PageRank.DAMPING, 2.0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> job.with(Distances.SEEDS, 2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no option 'seeds'");
    assertThatThrownBy(() -> runner.run(job.with(PageRank.START, "z")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'z'");
    assertThatThrownBy(() -> runner.run(job.output(links("a>b") + "/below")))
        .isInstanceOf(JobFailedException.class);
    assertThatThrownBy(() -> Index.open(folder)).isInstanceOf(BadInputException.class);
  }

  @Test
  void anInterruptStopsTheJobThatHoldsAFolder() throws Exception {
    Path output = folder.resolve("out");
    CountDownLatch computing = new CountDownLatch(1);
    Job endless =
        Job.of(PageRank.ALGORITHM, links("a>b"))
            .with(Convergence.ITERATIONS, 100_000_000)
            .output(output.toString())
            .listener(
                new Listener() {
                  @Override
                  public void progress(Progress progress) {
                    if (progress.stage() == Progress.Stage.COMPUTING) {
                      computing.countDown();
                    }
                  }
                });
    FutureTask<Result> running = new FutureTask<>(() -> runner.run(endless));
    Thread thread = new Thread(running);
    thread.start();
    computing.await();
    assertThatThrownBy(() -> runner.run(endless)).isInstanceOf(FolderInUseException.class);
    thread.interrupt();
    assertThatThrownBy(running::get).hasCauseInstanceOf(JobFailedException.class);
    assertThat(output).doesNotExist();
  }

  @Test
  void anOptionThatTakesOneValueRefusesTwo() {
    assertThatThrownBy(() -> Job.of(PageRank.ALGORITHM, "in").with("damping", "0.5", "0.7"))
        .hasMessageContaining("--damping takes one value");
  }

  @Test
  void anIndexIsBuiltAndAsked() {
    Path wiki = folder.resolve("wiki");
    IndexSummary built =
        runner.run(
            IndexJob.to(wiki.toString())
                .links(example("wiki/links.tsv"))
                .text(example("wiki/text.tsv"))
                .with(Distances.SEEDS, 20));
    assertThat(built.seeds()).isEqualTo(20);
    try (Index index = Index.open(wiki)) {
      assertThat(index.search(Search.of("sun").from("Java").top(1)).top())
          .extracting(Match::name)
          .containsExactly("Sun_Microsystems");
      assertThat(index.search(Search.of("sun").weight("rank", 0)).top().get(0).part("rank"))
          .isZero();
    }
  }
}
