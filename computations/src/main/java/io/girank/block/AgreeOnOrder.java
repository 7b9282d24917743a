package io.girank.block;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * Loading, second superstep. For each block that asked, a block fixes the list of nodes whose
 * values it will send there, and answers with each quoted node's place in that list.
 */
public final class AgreeOnOrder extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> requests) {
    Block block = vertex.getValue();
    for (Parcel parcel : requests) {
      Parcel.Content request = parcel.content();
      int[] nodes = quotedNodes(block, request);
      RankedSet exported = RankedSet.of(nodes, block.size());
      int[] export = exported.members();
      block.exports.put(request.sender(), export);
      Arrays.setAll(nodes, i -> exported.rank(nodes[i]));
      send(vertex, request.sender(), nodes, new long[] {export.length}, Parcel.NO_DOUBLES);
    }
  }

  private static int[] quotedNodes(Block block, Parcel.Content request) {
    int[] nodes = new int[request.ints().length];
    long[] epochEnds = request.longs();
    int i = 0;
    for (int pair = 0; pair < epochEnds.length; pair += 2) {
      int[] numbering = requireNonNull(block.numberings.get(epochEnds[pair]));
      for (int end = (int) epochEnds[pair + 1]; i < end; i++) {
        nodes[i] = numbering[request.ints()[i]];
      }
    }
    return nodes;
  }
}
