package io.girank.stats;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Broadcast;
import io.girank.engine.name.Span;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import io.girank.engine.phase.Superstep;
import io.girank.engine.wire.FieldsWritable;
import java.util.ArrayList;
import java.util.List;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * The result's rows. Giraph writes output from vertices, so in the last superstep the master hands
 * them to one node.
 */
public final class Measures implements FieldsWritable {
  static final Superstep DELIVERY = new Superstep(ToBlock.class, ToNode.class, null);

  private final Text holder = new Text();

  /** Each a name, a tab and a number. */
  private List<String> rows = new ArrayList<>();

  public Measures() {}

  /** The numbers in {@code values}, for the node of this name to hold. */
  Measures(JsonNode values, String holder) {
    this.holder.set(holder);
    values.forEachEntry((name, value) -> rows.add(name + "\t" + value.asText()));
  }

  /** The rows that this node writes. */
  List<String> rowsOf(Span node) {
    return node.compareWith(new Span().set(holder)) == 0 ? rows : List.of();
  }

  /** Makes the measures a block's state. */
  public static final class ToBlock extends BlockComputation {
    @Override
    public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> none) {
      vertex.getValue().setState(Broadcast.<Measures>of(this));
    }
  }

  /** Makes the measures a node's state. */
  public static final class ToNode extends NodeComputation<NodeValue, Words> {
    @Override
    public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> none) {
      node.getValue().setState(Broadcast.<Measures>of(this));
    }
  }
}
