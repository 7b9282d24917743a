package io.girank.stats;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import io.girank.engine.phase.Superstep;
import java.util.Arrays;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * Counts {@link Degrees}, and readies the nodes for the {@link DiameterSearch}. It takes two
 * supersteps, since a vertex of the node layout has first to be told its in-links.
 */
public final class Survey {
  /** The second superstep. */
  static final Superstep STEP = new Superstep(OfBlock.class, OfNode.class, null);

  /** The first. */
  static final Superstep INTRODUCTION = new Superstep(Idle.class, Introduce.class, null);

  private Survey() {}

  /** A block knows its links both ways. */
  public static final class Idle extends BlockComputation {
    @Override
    public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> none) {}
  }

  /** A node tells its name to the target of each link. */
  public static final class Introduce extends NodeComputation<NodeValue, Text> {
    @Override
    public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> none) {
      sendMessageToAllEdges(node, node.getId());
    }
  }

  /** A node counts its links, and adds the reverse of each in-link. */
  public static final class OfNode extends NodeComputation<NodeValue, Words> {
    private final Degrees degrees = new Degrees();

    @Override
    public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> sources) {
      int out = node.getNumEdges();
      int loops = 0;
      for (Writable source : sources) {
        loops += source.equals(node.getId()) ? 1 : 0;
        node.addEdge(EdgeFactory.create(new Text((Text) source), new DoubleWritable(1)));
      }
      degrees.count(node.getNumEdges() - out, out, loops);
      node.getValue().setState(new Bounds(1));
    }

    @Override
    public void postSuperstep() {
      Degrees.TOTAL.add(this, degrees);
    }
  }

  /** A block counts its nodes' links. */
  public static final class OfBlock extends BlockComputation {
    @Override
    public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> none) {
      Block block = vertex.getValue();
      InLinks links = block.inLinks();
      int[] ownSlots = ownSlots(vertex.getId().get(), block);
      Degrees degrees = new Degrees();
      for (int node = 0; node < block.size(); node++) {
        int loops = 0;
        for (int link = links.start(node); link < links.start(node + 1); link++) {
          loops += links.slot(link) == ownSlots[node] ? 1 : 0;
        }
        degrees.count(links.count(node), block.outLinks(node), loops);
      }
      Degrees.TOTAL.add(this, degrees);
      block.setState(new Bounds(block.size()));
    }

    /** The slot that each node has in its own block, or -1. */
    private static int[] ownSlots(int id, Block block) {
      int[] slots = new int[block.size()];
      Arrays.fill(slots, -1);
      int[] exported = block.routes().exports().getOrDefault(id, new int[0]);
      for (int place = 0; place < exported.length; place++) {
        slots[exported[place]] = block.routes().firstSlot(id) + place;
      }
      return slots;
    }
  }
}
