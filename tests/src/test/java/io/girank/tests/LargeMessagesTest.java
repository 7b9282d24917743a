package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.block.Parcel;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.block.BlockIntake;
import io.girank.engine.block.MessageSize;
import io.girank.engine.name.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.RandomStringUtils;
import org.apache.giraph.comm.messages.InMemoryMessageStoreFactory;
import org.apache.giraph.comm.messages.MessageStore;
import org.apache.giraph.comm.messages.primitives.IdByteArrayMessageStore;
import org.apache.giraph.conf.MessageClasses;
import org.apache.giraph.utils.VertexIdMessages;
import org.apache.giraph.utils.WritableUtils;
import org.apache.hadoop.io.IntWritable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jobs whose messages are cut at a few hundred bytes, as real ones are at several megabytes. */
@Tag("slow")
class LargeMessagesTest {
  private static final int LIMIT = 256;
  private static final List<String> CUT =
      List.of(
          "-D" + MessageSize.BYTES.key() + "=" + LIMIT,
          "-Dgiraph.msgRequestSize=1",
          "-Dgiraph.edgeRequestSize=1",
          "-Dgiraph.messageStoreFactoryClass=" + Measuring.class.getName(),
          "--blocks=3",
          "--threads=2");

  @TempDir Path folder;

  /** Notes the largest request that arrives. */
  public static final class Measuring extends InMemoryMessageStoreFactory<IntWritable, Parcel> {
    static final AtomicInteger LARGEST = new AtomicInteger();

    @Override
    public MessageStore<IntWritable, Parcel> newStore(MessageClasses<IntWritable, Parcel> classes) {
      return new IdByteArrayMessageStore<>(
          classes.createMessageValueFactory(conf), partitionInfo, conf) {
        @Override
        public void addPartitionMessages(
            int partition, VertexIdMessages<IntWritable, Parcel> messages) {
          LARGEST.accumulateAndGet(messages.getSize(), Math::max);
          super.addPartitionMessages(partition, messages);
        }
      };
    }
  }

  private Path input(InputKind kind) {
    Random random = new Random(1);
    String row = kind == InputKind.ASSIGNMENTS ? "u%d,t%d,r%d\n" : "node-%d,node-%d,1%d\n";
    return Inputs.file(
        folder,
        (kind == InputKind.ASSIGNMENTS ? "user,tag,resource\n" : "source,target,weight\n")
            + Stream.generate(
                    () ->
                        row.formatted(random.nextInt(200), random.nextInt(200), random.nextInt(9)))
                .limit(1200)
                .collect(Collectors.joining()));
  }

  private static void givesTheSameWhenCut(Object... command) {
    Measuring.LARGEST.set(0);
    girank(List.of(command), "--top=all", CUT).isLike(girank(List.of(command), "--top=all"));
    assertThat(Measuring.LARGEST.get()).isBetween(1, LIMIT + 32);
  }

  @Test
  void valuesAndWeightsArriveWhole() {
    givesTheSameWhenCut("pagerank", input(InputKind.LINKS), "--weighted", "--iterations=3");
  }

  @Test
  void rowsArriveWhole() {
    givesTheSameWhenCut("distances", input(InputKind.LINKS), "--seeds=130", "--max-distance=3");
  }

  @Test
  void earlierScoresArriveWhole() {
    Path links = input(InputKind.LINKS);
    Path earlier = folder.resolve("earlier");
    girank("pagerank", links, "--iterations=1", "-o", earlier).ok();

    givesTheSameWhenCut("pagerank", links, "--warm-start", earlier, "--iterations=1");
  }

  static Stream<Algorithm> algorithms() {
    return Algorithms.ALL.stream().filter(algorithm -> algorithm.input() != InputKind.TRIPLES);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyBlockProgramTakesPieces(Algorithm algorithm) {
    List<String> command =
        Run.words(algorithm, input(algorithm.input()), Inputs.neededFlags(algorithm));
    girank(command, CUT).isLike(girank(command, "--blocks=3"));
  }

  @Test
  void aReaderHandsOverSmallBatchesOfEveryForm() {
    List<Integer> sizes = new ArrayList<>();
    BlockIntake intake =
        new BlockIntake(
            0,
            2,
            LIMIT,
            (block, edge) -> sizes.add(WritableUtils.writeToByteArray(edge.getValue()).length));
    for (int i = 0; i < 1000; i++) {
      intake.link(Span.of("a source " + i), Span.of("a target " + i), i);
      intake.score(Span.of("a source " + i), i);
    }
    intake.finish();

    assertThat(sizes).isNotEmpty().allMatch(size -> size <= LIMIT + 48);
  }

  /**
   * 40 MB of paths for one block, which is more than one of the arrays that Giraph stores them in.
   */
  @Test
  void aBlockTakesMoreThanOneBufferOfPaths() {
    Random random = new Random(2);
    String links =
        IntStream.range(0, 4000)
            .mapToObj(
                i ->
                    "hub\t"
                        + i
                        + RandomStringUtils.random(10_000, 'a', 'z', true, false, null, random)
                        + "\n")
            .collect(Collectors.joining());

    Run run =
        girank(
            "path",
            "hub :: *.count()",
            Inputs.file(folder, links),
            "--format=edges",
            "--blocks=1",
            "--checkpoint-every=1",
            "-o",
            folder.resolve("out"));

    assertThat(run.ok().out()).isEqualTo("4000\n");
  }
}
