package io.girank.engine.block;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.job.Broadcast;
import io.girank.engine.name.Span;
import io.girank.engine.saved.BlockFiles;
import java.io.IOException;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * Adds up each node's out-links, or restores a saved block, and answers the master's {@link
 * CensusQuery}.
 */
public final class BlockCensus extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> outLinks)
      throws IOException {
    Block block = vertex.getValue();
    CensusQuery query = Broadcast.of(this);
    if (!query.asksNearMatches() && !BlockFiles.restore(getConf(), vertex)) {
      addUp(block, outLinks);
    }
    Census census = new Census(query);
    Span name = new Span();
    InLinks links = block.inLinks();
    for (int node = 0; node < block.size(); node++) {
      census.visit(query, block.names().get(node, name), links.count(node), block.outLinks(node));
    }
    Census.TOTAL.add(this, census);
  }

  private static void addUp(Block block, Iterable<Parcel> outLinks) {
    int[] counts = new int[block.size()];
    double[] weights = new double[block.size()];
    for (Parcel.Content sent : Parcel.bySender(outLinks)) {
      int[] nodes = block.routes().exportsTo(sent.sender());
      for (int i = 0; i < nodes.length; i++) {
        counts[nodes[i]] += sent.ints().length > 0 ? sent.ints()[i] : (int) sent.doubles()[i];
        weights[nodes[i]] += sent.doubles()[i];
      }
    }
    block.setOutLinks(counts, weights);
  }
}
