package io.girank.engine.saved;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IntWritable;

/**
 * Blocks as they are after loading, a file each. A reader only tells a block where its file is, and
 * the worker that gets the block reads it, so the links never cross the network.
 */
public final class BlockFiles {
  private BlockFiles() {}

  public static void save(SavedGraph.Draft draft, int number, Block block) throws IOException {
    try (DataOutputStream out = draft.create(SavedGraph.BLOCK + number)) {
      block.writeGraph(out);
    }
  }

  /** The batch that points a block to its file. */
  public static Batch pointer(SavedGraph graph, String file) {
    NameList where = new NameList();
    where.add(Span.of(graph.folder().toString()));
    where.add(Span.of(file));
    return new Batch(
        new Batch.Content(Batch.Form.SAVED, 0, 1, where, Parcel.NO_INTS, Parcel.NO_DOUBLES));
  }

  /** Fills a block from its file, and returns false if it has no pointer to one. */
  public static boolean restore(Configuration conf, Vertex<IntWritable, Block, Batch> vertex)
      throws IOException {
    List<Batch.Content> pointers = Batch.byEpoch(vertex, Batch.Form.SAVED).get(0L);
    if (pointers == null) {
      return false;
    }
    NameList where = pointers.get(0).names();
    SavedGraph graph = SavedGraph.open(conf, new Path(where.get(0, new Span()).toString()));
    try (Frames.In in = graph.read(where.get(1, new Span()).toString())) {
      vertex.getValue().readGraph(new DataInputStream(in));
      in.checkRest();
    }
    vertex.setEdges(List.of());
    return true;
  }
}
