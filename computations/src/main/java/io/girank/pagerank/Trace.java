package io.girank.pagerank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Orders;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.pagerank.WalkOrders.Phase;
import java.util.Arrays;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.worker.WorkerReduceUsage;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.Text;

/** Brings a small graph's matrix and vectors to the master, for {@code --trace}. */
final class Trace {
  static final int MAX_NODES = 100;

  /** A vector by traced node; or the weight matrix, row by row with a row per target. */
  static final Total<Sums> CELLS = new Total<>("trace", Sums.class);

  private Trace() {}

  static void score(WorkerReduceUsage worker, WalkOrders walk, Span node, double score) {
    if (!walk.traced.isEmpty()) {
      add(worker, index(walk, node), score);
    }
  }

  static void scores(WorkerReduceUsage worker, WalkOrders walk, NameList nodes, double[] scores) {
    for (int node = 0; !walk.traced.isEmpty() && node < scores.length; node++) {
      score(worker, walk, nodes.get(node, new Span()), scores[node]);
    }
  }

  /** For each node, the chance of reaching it in one step from each node. */
  static double[][] googleMatrix(WalkOrders walk, Sums weights) {
    int size = walk.traced.size();
    double[][] matrix = new double[size][size];
    for (int from = 0; from < size; from++) {
      double outWeight = 0;
      for (int to = 0; to < size; to++) {
        outWeight += weights.get(to * size + from);
      }
      for (int to = 0; to < size; to++) {
        double jump = walk.jump.at(Span.of(walk.traced.get(to)));
        double link = outWeight > 0 ? weights.get(to * size + from) / outWeight : jump;
        matrix[to][from] = walk.beta * link + walk.gamma * jump;
      }
    }
    return matrix;
  }

  private static int index(WalkOrders walk, Object node) {
    return walk.traced.indexOf(node.toString());
  }

  private static void add(WorkerReduceUsage worker, int cell, double value) {
    Sums part = new Sums();
    part.add(cell, value);
    CELLS.add(worker, part);
  }

  /** An iteration in the node layout that also reports its scores. */
  public static final class Iteration extends NodePageRank {
    @Override
    void spread(Vertex<Text, DoubleWritable, DoubleWritable> node, double score) {
      super.spread(node, score);
      score(this, walk, name, score);
    }
  }

  /** Reports the links in the node layout. */
  public static final class OfNodes
      extends BasicComputation<Text, DoubleWritable, DoubleWritable, DoubleWritable> {
    @Override
    public void compute(
        Vertex<Text, DoubleWritable, DoubleWritable> node, Iterable<DoubleWritable> none) {
      WalkOrders walk = Orders.of(this);
      if (walk.phase == Phase.TRACE_LINKS) {
        for (Edge<Text, DoubleWritable> link : node.getEdges()) {
          add(
              this,
              index(walk, link.getTargetVertexId()) * walk.traced.size()
                  + index(walk, node.getId()),
              link.getValue().get());
        }
      }
    }
  }

  /** Reports the links in the block layout, where a block must first learn who its sources are. */
  public static final class OfBlocks extends BlockComputation {
    @Override
    public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
      WalkOrders walk = Orders.of(this);
      Block block = vertex.getValue();
      double[] indexes = new double[block.size()];
      Arrays.setAll(indexes, node -> index(walk, block.names().get(node, new Span())));
      if (walk.phase == Phase.TRACE_SOURCES) {
        sendValues(vertex, indexes);
        return;
      }
      double[] sources = receiveValues(block, parcels);
      InLinks links = block.inLinks();
      for (int node = 0; node < indexes.length; node++) {
        for (int link = links.start(node); link < links.start(node + 1); link++) {
          add(
              this,
              (int) (indexes[node] * walk.traced.size() + sources[links.slot(link)]),
              links.weight(link));
        }
      }
    }
  }
}
