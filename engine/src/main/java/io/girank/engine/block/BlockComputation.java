package io.girank.engine.block;

import com.google.common.base.Suppliers;
import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.block.Routes;
import io.girank.engine.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** A superstep in the block layout, with the ways in which blocks exchange values. */
public abstract class BlockComputation extends BasicComputation<IntWritable, Block, Batch, Parcel> {
  /** Rows of bits that arrived for some slots. {@code offsets[slot]} is -1 for all others. */
  protected record SparseRows(int[] offsets, long[] words) {}

  private final Supplier<Integer> messageBytes =
      Suppliers.memoize(() -> MessageSize.BYTES.get(getConf()));
  private int parcelsSent;

  /** Sends a parcel of any size. */
  @Override
  public final void sendMessage(IntWritable to, Parcel parcel) {
    parcel.cut(messageBytes.get(), parcelsSent++, piece -> super.sendMessage(to, piece));
  }

  final void send(
      Vertex<IntWritable, Block, Batch> from, int to, int[] ints, long[] longs, double[] doubles) {
    sendMessage(new IntWritable(to), new Parcel(from.getId().get(), ints, longs, doubles));
  }

  /** Sends each block its mail, which it opens as an {@link Inbox}. */
  protected final void send(Vertex<IntWritable, Block, Batch> vertex, Mail mail) {
    mail.send(this, vertex);
  }

  /** Sends one value per node along all out-links: one array per receiving block, with no ids. */
  protected final void sendValues(Vertex<IntWritable, Block, Batch> vertex, double[] values) {
    vertex
        .getValue()
        .routes()
        .exports()
        .forEach(
            (receiver, nodes) -> {
              double[] picked = new double[nodes.length];
              for (int i = 0; i < nodes.length; i++) {
                picked[i] = values[nodes[i]];
              }
              send(vertex, receiver, Parcel.NO_INTS, Parcel.NO_LONGS, picked);
            });
  }

  /** What {@link #sendValues} sent in the previous superstep, by slot. */
  protected static double[] receiveValues(Block block, Iterable<Parcel> parcels) {
    double[] values = new double[block.slots()];
    parcels.forEach(parcel -> parcel.copyToSlots(block.routes(), values));
    return values;
  }

  /**
   * Sends the rows of {@code width} words that belong to the {@code changed} nodes, and no others.
   */
  protected final void sendRows(
      Vertex<IntWritable, Block, Batch> vertex, BitSet changed, long[] rows, int width) {
    if (changed.isEmpty()) {
      return;
    }
    vertex
        .getValue()
        .routes()
        .exports()
        .forEach(
            (receiver, nodes) -> {
              int[] places =
                  IntStream.range(0, nodes.length).filter(i -> changed.get(nodes[i])).toArray();
              long[] words = new long[places.length * width];
              for (int i = 0; i < places.length; i++) {
                System.arraycopy(rows, nodes[places[i]] * width, words, i * width, width);
              }
              if (places.length > 0) {
                send(vertex, receiver, places, words, Parcel.NO_DOUBLES);
              }
            });
  }

  /** What {@link #sendRows} sent in the previous superstep. */
  protected static SparseRows receiveRows(Block block, Iterable<Parcel> parcels, int width) {
    List<Parcel.Content> received = Parcel.bySender(parcels);
    int[] offsets = new int[block.slots()];
    Arrays.fill(offsets, -1);
    long length = received.stream().mapToLong(parcel -> parcel.longs().length).sum();
    if (length > it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE) {
      throw new BadInputException("One block gets over 16 GB in a superstep; raise --blocks.");
    }
    long[] words = new long[(int) length];
    int filled = 0;
    for (Parcel.Content parcel : received) {
      System.arraycopy(parcel.longs(), 0, words, filled, parcel.longs().length);
      int firstSlot = block.routes().firstSlot(parcel.sender());
      for (int place : parcel.ints()) {
        offsets[firstSlot + place] = filled;
        filled += width;
      }
    }
    return new SparseRows(offsets, words);
  }

  /** Sends one value per slot back to the block of the slot's node. */
  protected final void sendBack(Vertex<IntWritable, Block, Batch> vertex, double[] values) {
    sendBack(vertex, Parcel.NO_INTS, values);
  }

  /** Tells each source's block how many links and how much weight it has here, for the census. */
  protected final void sendOutLinks(Vertex<IntWritable, Block, Batch> vertex) {
    Block block = vertex.getValue();
    sendBack(
        vertex,
        block.inLinks().linksPerSlot(block.slots()),
        block.inLinks().sumsPerSlot(node -> 1, block.slots()));
  }

  private void sendBack(Vertex<IntWritable, Block, Batch> vertex, int[] counts, double[] values) {
    Routes routes = vertex.getValue().routes();
    for (int i = 0; i < routes.senders().length; i++) {
      int from = routes.firstSlots()[i];
      int to = routes.firstSlots()[i + 1];
      send(
          vertex,
          routes.senders()[i],
          counts.length == 0 ? counts : Arrays.copyOfRange(counts, from, to),
          Parcel.NO_LONGS,
          Arrays.copyOfRange(values, from, to));
    }
  }

  /** For each node, the sum of the values that {@link #sendBack} sent for its slots. */
  protected static double[] receiveBack(Block block, List<Parcel.Content> parcels) {
    double[] sums = new double[block.size()];
    for (Parcel.Content sent : parcels) {
      int[] nodes = block.routes().exportsTo(sent.sender());
      for (int i = 0; i < nodes.length; i++) {
        sums[nodes[i]] += sent.doubles()[i];
      }
    }
    return sums;
  }
}
