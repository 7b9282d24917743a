package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.girank.distances.DistancesMaster;
import io.girank.distances.NodeDistances;
import io.girank.format.NodeLinkInputFormat;
import io.girank.pagerank.NodePageRank;
import io.girank.pagerank.PageRankMaster;
import io.girank.program.RunMaster;
import io.girank.socialrank.NodeSocialRank;
import io.girank.socialrank.SocialRankMaster;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.GiraphRunner;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.io.formats.IdWithValueTextOutputFormat;
import org.apache.giraph.io.formats.TextDoubleDoubleAdjacencyListVertexInputFormat;
import org.apache.giraph.io.formats.TextEdgeInputFormat;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.net.DNS;
import org.apache.hadoop.util.ToolRunner;
import org.apache.zookeeper.server.NIOServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The node programs between Giraph's own formats, started by {@code GiraphRunner} in this JVM. */
class StockFormatsTest {
  private static final String LOOPBACK = "127.0.0.1";

  @TempDir Path folder;
  private ZooKeeperServer zooKeeper;
  private NIOServerCnxnFactory connections;
  private Object hostName;

  /**
   * Lines of a source and a target. Giraph's only complete format with {@code Text} ids fixes the
   * vertex value as a number, so distances need this reader on Giraph's base class.
   */
  public static final class Pairs extends TextEdgeInputFormat<Text, DoubleWritable> {
    @Override
    public TextEdgeReader createEdgeReader(InputSplit split, TaskAttemptContext context) {
      return new TextEdgeReaderFromEachLine() {
        @Override
        protected Text getSourceVertexId(Text line) {
          return new Text(line.toString().split("\t")[0]);
        }

        @Override
        protected Text getTargetVertexId(Text line) {
          return new Text(line.toString().split("\t")[1]);
        }

        @Override
        protected DoubleWritable getValue(Text line) {
          return new DoubleWritable(1);
        }
      };
    }
  }

  public static final class InDegree
      extends BasicComputation<Text, LongWritable, DoubleWritable, LongWritable> {
    @Override
    public void compute(
        Vertex<Text, LongWritable, DoubleWritable> node, Iterable<LongWritable> messages) {
      if (getSuperstep() == 0) {
        sendMessageToAllEdges(node, new LongWritable(1));
      }
      messages.forEach(one -> node.getValue().set(node.getValue().get() + one.get()));
      node.voteToHalt();
    }
  }

  @BeforeEach
  void startOnLoopback() throws Exception {
    // Giraph's servers bind to the address of Hadoop's name for this host.
    hostName = FieldUtils.readDeclaredStaticField(DNS.class, "cachedHostname", true);
    FieldUtils.writeDeclaredStaticField(DNS.class, "cachedHostname", LOOPBACK, true);
    File data = folder.resolve("zookeeper").toFile();
    zooKeeper = new ZooKeeperServer(data, data, 2000);
    connections = new NIOServerCnxnFactory();
    connections.configure(new InetSocketAddress(LOOPBACK, 0), 0);
    connections.startup(zooKeeper);
  }

  @AfterEach
  void stop() throws IOException, IllegalAccessException {
    connections.shutdown();
    zooKeeper.getTxnLogFactory().close();
    FieldUtils.writeDeclaredStaticField(DNS.class, "cachedHostname", hostName, true);
  }

  /** Lines of a node, its value, and pairs of a target and a weight, here with spaces for tabs. */
  private List<String> adjacency(String lines) {
    return Run.words(
        List.of("-vif", TextDoubleDoubleAdjacencyListVertexInputFormat.class.getName()),
        List.of("-vip", Inputs.file(folder, lines.replace(' ', '\t'))));
  }

  /** Each node's value, as Giraph's text format writes it. */
  private Map<String, String> run(
      Class<?> computation, Class<?> master, List<String> input, String... keys) throws Exception {
    return run(Run.words(List.of(keys), computation.getName(), "-mc", master.getName()), input);
  }

  private Map<String, String> run(List<String> job, List<String> input) throws Exception {
    Path output = folder.resolve("out");
    List<String> arguments =
        Run.words(
            List.of("-conf", Inputs.ROOT.resolve("conf/giraph-site.xml")),
            List.of("-conf", Inputs.ROOT.resolve("conf/embedded.xml")),
            "-Dgiraph.zkList=" + LOOPBACK + ":" + connections.getLocalPort(),
            "-Dgiraph.logLevel=error",
            "-Dhadoop.tmp.dir=" + folder.resolve("hadoop"),
            "-Dmapreduce.jobtracker.staging.root.dir=" + folder.resolve("staging"),
            job,
            List.of("-w", 1),
            input,
            List.of("-vof", IdWithValueTextOutputFormat.class.getName(), "-op", output));
    assertThat(ToolRunner.run(new GiraphRunner(), arguments.toArray(String[]::new))).isZero();
    Map<String, String> values = new TreeMap<>();
    for (String line : Files.readAllLines(output.resolve("part-m-00000"))) {
      String[] cells = line.split("\t", 2);
      assertThat(values.put(cells[0], cells[1])).as("a node written twice").isNull();
    }
    return values;
  }

  private static void assertScores(Map<String, String> actual, Map<String, Double> expected) {
    assertThat(actual).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (node, score) ->
            assertThat(Double.valueOf(actual.get(node))).as(node).isCloseTo(score, within(1e-12)));
  }

  @Test
  void pageRankFollowsWeightsIgnoresStoredValuesAndCreatesTargets() throws Exception {
    // From a third each, half the rank follows links, and c's is dealt out to all.
    double jump = (0.5 + 0.5 / 3) / 3;
    assertScores(
        run(
            NodePageRank.class,
            PageRankMaster.class,
            adjacency("a 7 b 3 c 1\nb 7 a 1\n"),
            "-Dgirank.damping=0.5",
            "-Dgirank.iterations=1"),
        Map.of("a", jump + 1 / 6.0, "b", jump + 0.75 / 6, "c", jump + 0.25 / 6));
  }

  @Test
  void aPlainComputationWithNoMasterReadsGiranksFormatsFromItsOwnSuperstep0() throws Exception {
    String triples =
        "<urn:a> <urn:p> <urn:b> .\n<urn:a> <urn:q> <urn:b> .\n<urn:c> <urn:p> <urn:b> .\n<urn:c> <urn:p> <urn:d> .\n";
    assertThat(
            run(
                List.of(InDegree.class.getName()),
                Run.words(
                    "-eif",
                    NodeLinkInputFormat.class.getName(),
                    "-eip",
                    Inputs.file(folder, triples))))
        .isEqualTo(Map.of("urn:a", "0", "urn:b", "2", "urn:c", "0", "urn:d", "1"));
  }

  @Test
  void aVertexProgramComesFromItsJar() throws Exception {
    List<String> job =
        Run.words(
            "-Dgirank.program=Katz",
            "-Dgirank.set=alpha=0.5",
            RunMaster.Nodes.class.getName(),
            "-mc",
            RunMaster.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader libjars =
        new URLClassLoader(new URL[] {RunTest.jar(folder, "Katz").toUri().toURL()}, before)) {
      thread.setContextClassLoader(libjars);
      assertScores(
          run(
              job,
              Run.words("-eif", Pairs.class.getName(), "-eip", Inputs.links(folder, "a>b b>c"))),
          Map.of("a", 1.0, "b", 1.5, "c", 1.75));
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void distancesAreWrittenAsAColumnPerSeed() throws Exception {
    List<String> input =
        Run.words("-eif", Pairs.class.getName(), "-eip", Inputs.links(folder, "a>b b>c c>d e>a"));
    assertThat(
            run(
                NodeDistances.class,
                DistancesMaster.class,
                input,
                "-Dgirank.seed=a,c",
                "-Dgirank.max-distance=2"))
        .isEqualTo(Map.of("a", "0\t-1", "b", "1\t-1", "c", "2\t0", "d", "-1\t1", "e", "-1\t-1"));
  }

  @Test
  void socialPageRankTakesPairWeightsBetweenNamesThatStartWithTheirKind() throws Exception {
    // One user gave one tag to two resources, and a second tag to the first of them. From any
    // start, the tags get (2, 1), the resources (3, 2), the tags (5, 3), and the resources (2, 1).
    String pairs =
        """
        u:ana 0 r:p 2 r:q 1 t:x 2 t:y 1
        t:x 0 u:ana 2 r:p 1 r:q 1
        t:y 0 u:ana 1 r:p 1
        r:p 0 u:ana 2 t:x 1 t:y 1
        r:q 0 u:ana 1 t:x 1
        """;
    assertScores(
        run(NodeSocialRank.class, SocialRankMaster.class, adjacency(pairs)),
        Map.of(
            "u:ana", 1.0,
            "r:p", 2 / Math.sqrt(5),
            "r:q", 1 / Math.sqrt(5),
            "t:x", 5 / Math.sqrt(34),
            "t:y", 3 / Math.sqrt(34)));
  }
}
