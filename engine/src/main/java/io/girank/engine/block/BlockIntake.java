package io.girank.engine.block;

import io.girank.block.Batch;
import io.girank.engine.load.Intake;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameList;
import io.girank.engine.name.NameQueue;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Numerals;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.hadoop.io.IntWritable;

/**
 * Turns one split's records into {@link Batch}es. It interns names in tables of its own, so a name
 * travels once per epoch and a link is two ints. A name's hash picks its block.
 */
public final class BlockIntake implements Intake {
  /** An epoch ends at this many names or bytes of names, which bounds a reader's memory. */
  private static final int EPOCH_NAMES = 8 << 20;

  private static final long EPOCH_BYTES = 400 << 20;

  private final int blocks;
  private final int batchBytes;
  private final BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges;
  private final BatchBuffer[] buffers;
  private final NameQueue waiting = new NameQueue();
  private final DoubleArrayList waitingWeights = new DoubleArrayList();
  private Numerals numerals = new Numerals();
  private long epoch;
  private int epochNames;
  private long epochBytes;
  private boolean epochFull;

  /** Hands each batch, as an edge with its source, to {@code edges}, which may keep it. */
  public BlockIntake(
      int split,
      int blocks,
      int batchBytes,
      BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges) {
    this.blocks = blocks;
    this.edges = edges;
    this.epoch = (long) split << 32;
    this.batchBytes = batchBytes;
    this.buffers = new BatchBuffer[blocks];
    Arrays.setAll(buffers, this::newBuffer);
  }

  private BatchBuffer newBuffer(int block) {
    return new BatchBuffer(
        epoch,
        blocks,
        batchBytes,
        batch -> {
          IntWritable id = new IntWritable(block);
          edges.accept(id, EdgeFactory.create(id, batch));
        });
  }

  long epoch() {
    return epoch;
  }

  @Override
  public void link(Span source, Span target, double weight) {
    waiting.add(source);
    waiting.add(target);
    waitingWeights.add(weight);
    if (waiting.isFull()) {
      takeWaiting();
    }
  }

  /**
   * Looks up the waiting names. They are those of links if weights wait too, else of assignments.
   */
  private void takeWaiting() {
    numerals.lookUp(waiting);
    if (waitingWeights.isEmpty()) {
      waiting.drain(
          this::tableOf,
          this::isKnown,
          3,
          i -> assign(internWaiting(i), internWaiting(i + 1), internWaiting(i + 2)));
    } else {
      waiting.drain(
          this::tableOf,
          this::isKnown,
          2,
          i -> link(internWaiting(i), internWaiting(i + 1), waitingWeights.getDouble(i / 2)));
    }
    waitingWeights.clear();
  }

  void link(int from, int to, double weight) {
    int number = to / blocks;
    buffers[to - number * blocks].link(number, from, weight);
    rotateIfFull();
  }

  @Override
  public void node(Span name) {
    intern(name);
    rotateIfFull();
  }

  @Override
  public void assignment(Span user, Span tag, Span resource) {
    waiting.add(resource);
    waiting.add(tag);
    waiting.add(user);
    if (waiting.isFull()) {
      takeWaiting();
    }
  }

  @Override
  public Numbered numbered(NameList names) {
    return new NumberedIntake(this, names);
  }

  /** Goes to all three nodes' blocks, so that each can drop repeats and count pairs on its own. */
  void assign(int r, int t, int u) {
    buffers[r % blocks].assignment(r / blocks, t, u);
    buffers[t % blocks].assignment(t / blocks, r, u);
    buffers[u % blocks].assignment(u / blocks, r, t);
    rotateIfFull();
  }

  @Override
  public void score(Span name, double score) {
    buffers[blockOf(NameTable.key(name))].score(name, score);
  }

  @Override
  public void finish() {
    takeWaiting();
    endEpoch();
  }

  private void endEpoch() {
    epoch++;
    for (int block = 0; block < blocks; block++) {
      buffers[block].flush();
      buffers[block] = newBuffer(block);
    }
    numerals = new Numerals();
    epochNames = 0;
    epochBytes = 0;
    epochFull = false;
  }

  void rotateIfFull() {
    if (epochFull) {
      endEpoch();
    }
  }

  private int blockOf(long key) {
    return (int) (((NameHash.mix(key) >>> 32) * blocks) >>> 32);
  }

  private NameTable tableOf(long key) {
    return buffers[blockOf(key)].table;
  }

  private boolean isKnown(int index) {
    return numerals.found(index) >= 0;
  }

  private int internWaiting(int index) {
    int node = numerals.found(index);
    if (node < 0) {
      long key = waiting.key(index);
      node = intern(waiting.name(index), key);
      numerals.offer(key, node);
    }
    return node;
  }

  int intern(Span name) {
    return intern(name, NameTable.key(name));
  }

  private int intern(Span name, long key) {
    int block = blockOf(key);
    NameTable table = buffers[block].table;
    int known = table.names().size();
    int number = table.intern(name, key);
    if (number == known) {
      epochBytes += name.length();
      epochFull |=
          ++epochNames >= EPOCH_NAMES
              || epochBytes >= EPOCH_BYTES
              || (number + 8L) * blocks > Integer.MAX_VALUE;
    }
    return number * blocks + block;
  }
}
