package io.girank.search.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.name.Kind;
import io.girank.search.graph.ShortestChain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.lucene.index.CorruptIndexException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
  private static final byte[] ID = new byte[16];
  private static final int FAR = 1000;
  @TempDir Path folder;

  /** Documents come in the reverse of the writer's numbers, so that a missed translation shows. */
  private Graph finish(GraphWriter writer, Path index, int nodes, int users) throws IOException {
    writer.finish(
        IntStream.range(0, nodes).map(place -> nodes - 1 - place).toArray(),
        node -> node < users,
        users > 0);
    return new Graph(index, ID);
  }

  private static String row(Rows rows, int node) {
    return LongStream.range(rows.start(node), rows.end(node))
        .mapToObj(entry -> rows.target(entry) + "*" + rows.weight(entry))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({"false, 0*5.0 1*1.0 2*1.0, 7", "true, 0*3.0 1*1.0 2*1.0, 5"})
  void repeatedLinksAddUpOrMerge(boolean merges, String expected, double total) throws IOException {
    GraphWriter writer = new GraphWriter(folder, ID);
    writer.pageRankSettings(0.5, merges);
    writer.link(0, 2, 3);
    writer.link(0, 1, 1);
    writer.link(0, 0, 1);
    writer.link(0, 2, 2);
    writer.link(1, 0, 1);
    Graph graph = finish(writer, folder, 3, 0);
    assertThat(row(graph.out(), 2)).isEqualTo(expected);
    assertThat(graph.out().total(2)).isEqualTo(total);
    assertThat(row(graph.in(), 2)).isEqualTo("1*1.0 2*1.0");
    assertThat(row(graph.undirected(), 2)).isEqualTo("0*1.0 1*1.0");
    assertThat(graph.damping()).isEqualTo(0.5);
  }

  @Test
  void aFolksonomyCountsEachAssignmentOnce() throws IOException {
    GraphWriter writer = new GraphWriter(folder, ID);
    for (String tag : List.of("rock", "jazz", "rock")) {
      writer.assignment(0, writer.tag(tag), 2);
    }
    writer.friends(0, 1);
    GraphWriter.Scores scores = writer.ranking("adaptedrank");
    scores.add(writer.tag("rock"), 0.25);
    scores.add(writer.tag("jazz"), 0.5);
    Graph graph = finish(writer, folder, 3, 2);
    assertThat(List.of(graph.tag("jazz"), graph.tag("rock"), graph.tag("pop")))
        .containsExactly(3, 4, -1);
    assertThat(row(graph.pairs(), 2)).isEqualTo("0*2.0 3*1.0 4*1.0");
    assertThat(row(graph.undirected(), 2)).isEqualTo("0*1.0 1*1.0");
    assertThat(graph.tagOfPost(graph.posts().end(2) - 1)).isEqualTo(4);
    assertThat(graph.count(Kind.USER)).isOne();
    assertThat(graph.rankings().get(0).place(Kind.TAG, 0.25)).isEqualTo(2);
    assertThat(ShortestChain.between(graph, 1, 4, false)).containsExactly(1, 2, 4);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "3, true", "4, true"})
  void chainsAreAsShortAsFloydAndWarshallFind(int seed, boolean bothWays) throws IOException {
    int size = 60;
    Random random = new Random(seed);
    GraphWriter writer = new GraphWriter(folder, ID);
    int[][] hops = new int[size][size];
    Arrays.stream(hops).forEach(row -> Arrays.fill(row, FAR));
    for (int link = 0; link < (bothWays ? 60 : 100); link++) {
      int from = random.nextInt(size);
      int to = random.nextInt(size);
      writer.link(size - 1 - from, size - 1 - to, 1);
      hops[from][to] = 1;
      hops[to][from] = bothWays ? 1 : hops[to][from];
    }
    Graph graph = finish(writer, folder, size, 0);
    for (int via = 0; via < size; via++) {
      hops[via][via] = 0;
      for (int[] row : hops) {
        for (int to = 0; to < size; to++) {
          row[to] = Math.min(row[to], row[via] + hops[via][to]);
        }
      }
    }
    for (int pair = 0; pair < size * size; pair++) {
      int[] chain = ShortestChain.between(graph, pair / size, pair % size, bothWays);
      int expected = hops[pair / size][pair % size];
      assertThat(chain).hasSize(expected == FAR ? 0 : expected + 1);
      for (int step = 0; step < chain.length; step++) {
        assertThat(hops[pair / size][chain[step]]).isEqualTo(step);
        assertThat(hops[chain[step]][step + 1 < chain.length ? chain[step + 1] : pair % size])
            .isEqualTo(step + 1 < chain.length ? 1 : 0);
      }
    }
  }

  @Test
  void aChangedByteOrASwappedFileIsFound() throws IOException {
    GraphWriter writer = new GraphWriter(folder, ID);
    writer.link(0, 1, 1);
    finish(writer, folder, 2, 0);
    Path targets = folder.resolve("graph/out.targets");
    byte[] bytes = Files.readAllBytes(targets);
    bytes[bytes.length - 18] ^= 1;
    Files.write(targets, bytes);
    assertThatThrownBy(() -> new Graph(folder, ID)).isInstanceOf(CorruptIndexException.class);
    Files.write(targets, Files.readAllBytes(folder.resolve("graph/in.targets")));
    assertThatThrownBy(() -> new Graph(folder, ID)).isInstanceOf(CorruptIndexException.class);
  }
}
