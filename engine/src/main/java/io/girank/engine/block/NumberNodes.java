package io.girank.engine.block;

import com.google.common.collect.Iterables;
import io.girank.block.Batch;
import io.girank.block.Batch.Content;
import io.girank.block.Batch.Form;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * Loading, first superstep. A block numbers its nodes, then asks the block of each source of its
 * in-links about that source, quoting the reader's epoch and number.
 */
public final class NumberNodes extends BlockComputation {
  private final Span name = new Span();

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> none) {
    Block block = vertex.getValue();
    NameTable table = new NameTable();
    Numberings numberings = new Numberings();
    Batch.byEpoch(vertex, Form.NAMES)
        .forEach((epoch, batches) -> numberings.put(epoch, number(batches, table)));
    block.setNames(table.names());
    block.setState(numberings);
    block.setEarlierScores(earlierScores(table, Batch.byEpoch(vertex, Form.SCORES).values()));
    askAboutSources(vertex);
  }

  /** The node behind each of one epoch's numbers. Its batches arrive in any order. */
  private int[] number(List<Content> batches, NameTable table) {
    batches.sort(Comparator.comparingInt(batch -> batch.rows()[0]));
    int[] nodes = new int[batches.stream().mapToInt(batch -> batch.names().size()).sum()];
    for (Content batch : batches) {
      for (int i = 0; i < batch.names().size(); i++) {
        nodes[batch.rows()[0] + i] = table.intern(batch.names().get(i, name));
      }
    }
    return nodes;
  }

  private double[] earlierScores(NameTable table, Collection<List<Content>> epochs) {
    double[] scores = new double[epochs.isEmpty() ? 0 : table.names().size()];
    for (Content batch : Iterables.concat(epochs)) {
      for (int i = 0; i < batch.values().length; i++) {
        int node = table.find(batch.names().get(i, name));
        if (node >= 0) {
          scores[node] = batch.values()[i];
        }
      }
    }
    return scores;
  }

  private void askAboutSources(Vertex<IntWritable, Block, Batch> vertex) {
    Request[] requests = {};
    for (List<Content> batches : Batch.byEpoch(vertex, Form.LINKS, Form.ASSIGNMENTS).values()) {
      int blocks = batches.get(0).blocks();
      if (requests.length == 0) {
        requests = Stream.generate(Request::new).limit(blocks).toArray(Request[]::new);
      }
      for (int source : RankedSet.ofSources(batches).members()) {
        requests[source % blocks].numbers.add(source / blocks);
      }
      for (Request request : requests) {
        request.endEpoch(batches.get(0).epoch());
      }
    }
    for (int owner = 0; owner < requests.length; owner++) {
      Request request = requests[owner];
      if (!request.numbers.isEmpty()) {
        send(
            vertex,
            owner,
            request.numbers.toIntArray(),
            request.epochEnds.toLongArray(),
            Parcel.NO_DOUBLES);
      }
    }
  }

  /** Readers' numbers, and pairs of an epoch and where its numbers end. */
  private static final class Request {
    final IntArrayList numbers = new IntArrayList();
    final LongArrayList epochEnds = new LongArrayList();

    void endEpoch(long epoch) {
      if (numbers.size() > (epochEnds.isEmpty() ? 0 : epochEnds.topLong())) {
        epochEnds.add(epoch);
        epochEnds.add(numbers.size());
      }
    }
  }
}
