package io.girank.engine.block;

import io.girank.block.Batch;
import io.girank.block.Batch.Content;
import io.girank.block.Batch.Form;
import io.girank.block.Parcel;
import io.girank.engine.load.Intake;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameList;
import io.girank.engine.name.NameQueue;
import io.girank.engine.name.NameTable;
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
  private static final int BUFFERED_INTS = 6 << 18;

  private final int blocks;
  private final int batchInts;
  private final BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges;
  private final Outbox[] outboxes;
  private final NameQueue waiting = new NameQueue();
  private final DoubleArrayList waitingWeights = new DoubleArrayList();
  private long epoch;
  private int epochNames;
  private long epochBytes;
  private boolean epochFull;

  /** Hands each batch, as an edge with its source, to {@code edges}, which may keep it. */
  public BlockIntake(
      int split, int blocks, BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges) {
    this.blocks = blocks;
    this.edges = edges;
    this.epoch = (long) split << 32;
    // A multiple of both row widths.
    this.batchInts = Math.max(64, Math.min(1 << 13, BUFFERED_INTS / 6 / blocks)) * 6;
    this.outboxes = new Outbox[blocks];
    Arrays.setAll(outboxes, Outbox::new);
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
    int count = waiting.size();
    for (int i = 0; i < count; i++) {
      tableOf(waiting.key(i)).fetch(waiting.key(i));
    }
    for (int i = 0; i < count; i++) {
      if (NameTable.isHashed(waiting.key(i))) {
        tableOf(waiting.key(i)).fetchName(waiting.key(i));
      }
    }
    if (waitingWeights.isEmpty()) {
      for (int i = 0; i < count; i += 3) {
        assign(internWaiting(i), internWaiting(i + 1), internWaiting(i + 2));
      }
    } else {
      for (int i = 0; i < count; i += 2) {
        link(internWaiting(i), internWaiting(i + 1), waitingWeights.getDouble(i / 2));
      }
    }
    waiting.clear();
    waitingWeights.clear();
  }

  private void link(int from, int to, double weight) {
    int number = to / blocks;
    outboxes[to - number * blocks].link(number, from, weight);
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
    return new Translation(names);
  }

  /** Goes to all three nodes' blocks, so that each can drop repeats and count pairs on its own. */
  private void assign(int r, int t, int u) {
    outboxes[r % blocks].assignment(r / blocks, t, u);
    outboxes[t % blocks].assignment(t / blocks, r, u);
    outboxes[u % blocks].assignment(u / blocks, r, t);
    rotateIfFull();
  }

  @Override
  public void score(Span name, double score) {
    outboxes[blockOf(NameTable.key(name))].score(name, score);
  }

  @Override
  public void finish() {
    takeWaiting();
    endEpoch();
  }

  private void endEpoch() {
    for (int block = 0; block < blocks; block++) {
      outboxes[block].flush();
      outboxes[block] = new Outbox(block);
    }
    epoch++;
    epochNames = 0;
    epochBytes = 0;
    epochFull = false;
  }

  private void rotateIfFull() {
    if (epochFull) {
      endEpoch();
    }
  }

  private int blockOf(long key) {
    return (int) (((NameHash.mix(key) >>> 32) * blocks) >>> 32);
  }

  private NameTable tableOf(long key) {
    return outboxes[blockOf(key)].table;
  }

  private int internWaiting(int index) {
    return intern(waiting.name(index), waiting.key(index));
  }

  private int intern(Span name) {
    return intern(name, NameTable.key(name));
  }

  private int intern(Span name, long key) {
    int block = blockOf(key);
    NameTable table = outboxes[block].table;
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

  /** Looks each of a list's names up once per epoch. */
  private final class Translation implements Numbered {
    private final NameList names;
    private final Span name = new Span();
    private long ofEpoch = epoch;

    /** One more than each name's number here, or 0. */
    private int[] known = {};

    Translation(NameList names) {
      this.names = names;
    }

    @Override
    public void link(int source, int target, double weight) {
      BlockIntake.this.link(own(source), own(target), weight);
    }

    @Override
    public void node(int number) {
      own(number);
      rotateIfFull();
    }

    @Override
    public void assignment(int user, int tag, int resource) {
      assign(own(resource), own(tag), own(user));
    }

    private int own(int number) {
      if (ofEpoch != epoch || number >= known.length) {
        known = Arrays.copyOf(ofEpoch == epoch ? known : Parcel.NO_INTS, 2 * names.size());
        ofEpoch = epoch;
      }
      if (known[number] == 0) {
        known[number] = intern(names.get(number, name)) + 1;
      }
      return known[number] - 1;
    }
  }

  /** What is waiting to go to one block. */
  private final class Outbox {
    private final int block;
    private final NameTable table = new NameTable();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final DoubleArrayList scores = new DoubleArrayList();
    private NameList scored = new NameList();
    private Form form = Form.LINKS;
    private int[] rows = new int[0];
    private int filled;

    Outbox(int block) {
      this.block = block;
    }

    void link(int target, int source, double weight) {
      makeRoom();
      if (weight != 1 || !weights.isEmpty()) {
        while (weights.size() < filled / 2) {
          weights.add(1);
        }
        weights.add(weight);
      }
      rows[filled++] = target;
      rows[filled++] = source;
    }

    void assignment(int node, int first, int second) {
      form = Form.ASSIGNMENTS;
      makeRoom();
      rows[filled++] = node;
      rows[filled++] = first;
      rows[filled++] = second;
    }

    void score(Span name, double score) {
      scored.add(name);
      scores.add(score);
      if (scores.size() == batchInts) {
        flushScores();
      }
    }

    private void makeRoom() {
      if (filled == rows.length) {
        flushRows();
        rows = form == Form.ASSIGNMENTS && rows.length > 0 ? rows : new int[batchInts];
      }
    }

    private void flushRows() {
      if (filled > 0) {
        send(
            form,
            new NameList(),
            form == Form.ASSIGNMENTS
                ? PackedRows.pack(rows, filled)
                : filled == rows.length ? rows : Arrays.copyOf(rows, filled),
            weights.toDoubleArray());
        weights.clear();
        filled = 0;
      }
    }

    private void flushScores() {
      if (!scores.isEmpty()) {
        send(Form.SCORES, scored, new int[0], scores.toDoubleArray());
        scored = new NameList();
        scores.clear();
      }
    }

    void flush() {
      flushRows();
      flushScores();
      if (table.names().size() > 0) {
        send(Form.NAMES, table.names(), new int[0], new double[0]);
      }
    }

    private void send(Form what, NameList names, int[] ints, double[] values) {
      IntWritable id = new IntWritable(block);
      edges.accept(
          id,
          EdgeFactory.create(id, new Batch(new Content(what, epoch, blocks, names, ints, values))));
    }
  }
}
