package io.girank.engine.block;

import com.google.common.base.Suppliers;
import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.block.Routes;
import io.girank.engine.job.NeedsMaster;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** A superstep in the block layout, written against the blocks themselves. */
public abstract class BlockComputation extends BasicComputation<IntWritable, Block, Batch, Parcel>
    implements NeedsMaster {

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

  /** Sends each block its messages, which it opens as {@link IncomingMessages}. */
  protected final void send(Vertex<IntWritable, Block, Batch> vertex, OutgoingMessages outgoing) {
    outgoing.send(this, vertex);
  }

  /** Tells each source's block how many links and how much weight it has here, for the census. */
  protected final void sendOutLinks(Vertex<IntWritable, Block, Batch> vertex) {
    Routes routes = vertex.getValue().routes();
    int[] counts = vertex.getValue().inLinks().linksPerSlot(routes.slots());
    double[] weights = vertex.getValue().inLinks().weightPerSlot(routes.slots());
    for (int i = 0; i < routes.senders().length; i++) {
      int from = routes.firstSlots()[i];
      int to = routes.firstSlots()[i + 1];
      send(
          vertex,
          routes.senders()[i],
          counts.length == 0 ? counts : Arrays.copyOfRange(counts, from, to),
          Parcel.NO_LONGS,
          Arrays.copyOfRange(weights, from, to));
    }
  }
}
