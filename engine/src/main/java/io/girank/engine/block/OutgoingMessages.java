package io.girank.engine.block;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.ByteBuffer;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * What a block has to tell others in one superstep, as words under the topics of one enum. Each
 * receiver gets one parcel, and opens it as an {@link IncomingMessages}.
 */
public final class OutgoingMessages {
  private final SortedMap<Integer, SortedMap<Integer, LongArrayList>> byReceiver = new TreeMap<>();

  /** The words for a block on a topic, to add to. */
  public LongArrayList to(int block, Enum<?> topic) {
    return byReceiver
        .computeIfAbsent(block, unused -> new TreeMap<>())
        .computeIfAbsent(topic.ordinal(), unused -> new LongArrayList());
  }

  /** Adds a name to some words, for {@link IncomingMessages.Message#name} to read. */
  public static void addName(LongArrayList words, Span name) {
    words.add(name.length());
    ByteBuffer bytes = ByteBuffer.allocate(name.length() + Long.BYTES - 1);
    bytes.put(0, name.bytes(), name.start(), name.length());
    while (bytes.remaining() >= Long.BYTES) {
      words.add(bytes.getLong());
    }
  }

  /** A parcel's ints are pairs of a topic and where its words end. */
  void send(BlockComputation network, Vertex<IntWritable, Block, Batch> from) {
    byReceiver.forEach(
        (receiver, topics) -> {
          IntArrayList ends = new IntArrayList();
          LongArrayList all = new LongArrayList();
          topics.forEach(
              (topic, words) -> {
                if (all.addAll(words)) {
                  ends.add(topic.intValue());
                  ends.add(all.size());
                }
              });
          if (!all.isEmpty()) {
            network.send(from, receiver, ends.toIntArray(), all.toLongArray(), Parcel.NO_DOUBLES);
          }
        });
  }
}
