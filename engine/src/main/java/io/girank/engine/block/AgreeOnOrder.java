package io.girank.engine.block;

import com.google.common.collect.Iterables;
import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.block.Routes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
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
    SortedMap<Integer, int[]> exports = new TreeMap<>();
    for (Parcel.Content request :
        Iterables.consumingIterable(new ArrayDeque<>(Parcel.bySender(requests)))) {
      int[] nodes = quotedNodes(block, request);
      RankedSet exported = RankedSet.of(nodes, block.size());
      int[] export = exported.members();
      exports.put(request.sender(), export);
      Arrays.setAll(nodes, i -> exported.rank(nodes[i]));
      send(vertex, request.sender(), nodes, new long[] {export.length}, Parcel.NO_DOUBLES);
    }
    block.setLinks(new Routes(exports, new int[0], new int[1]), block.inLinks());
  }

  private static int[] quotedNodes(Block block, Parcel.Content request) {
    int[] nodes = new int[request.ints().length];
    long[] epochEnds = request.longs();
    int i = 0;
    for (int pair = 0; pair < epochEnds.length; pair += 2) {
      int[] numbering = block.state(Numberings.class).of(epochEnds[pair]);
      for (int end = (int) epochEnds[pair + 1]; i < end; i++) {
        nodes[i] = numbering[request.ints()[i]];
      }
    }
    return nodes;
  }
}
