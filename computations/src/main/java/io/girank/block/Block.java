package io.girank.block;

import static java.util.Objects.requireNonNull;

import io.girank.job.Wire;
import io.girank.name.NameList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.giraph.utils.WritableUtils;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/**
 * A block of nodes, numbered from 0: the value of one Giraph vertex.
 *
 * <p>Each node of any block that links into this one has a <em>slot</em> here. The slots of one
 * sender are adjacent and in the order of its export list, so values travel without ids. A block
 * costs 4 bytes per in-link (12 if weighted), 4 per exported value, and 16 per node plus its name.
 */
public final class Block implements Writable {
  NameList names = new NameList();
  InLinks inLinks = InLinks.NONE;
  double[] outWeights = {};

  /** Each node's score in an earlier run; empty without a warm start. */
  double[] earlierScores = {};

  /** For each block that this one links into, the nodes whose values it gets. */
  final SortedMap<Integer, int[]> exports = new TreeMap<>();

  /** The blocks that link into this one, ascending, and the first slot of each; then the total. */
  int[] senders = {};

  int[] firstSlots = {0};

  /** While loading: for each epoch, the node behind each of the reader's numbers. */
  final SortedMap<Long, int[]> numberings = new TreeMap<>();

  private @Nullable Writable state;

  public int size() {
    return names.size();
  }

  public NameList names() {
    return names;
  }

  public InLinks inLinks() {
    return inLinks;
  }

  /** The total weight of a node's out-links. */
  public double outWeight(int node) {
    return outWeights[node];
  }

  /** Hands over the scores of an earlier run, 0 for new nodes, and forgets them. */
  public double[] takeEarlierScores() {
    double[] scores = Arrays.copyOf(earlierScores, size());
    earlierScores = new double[0];
    return scores;
  }

  public int slots() {
    return firstSlots[senders.length];
  }

  int firstSlot(int sender) {
    return firstSlots[Arrays.binarySearch(senders, sender)];
  }

  /** The algorithm's own data, as last set. */
  public <T> T state(Class<T> type) {
    return type.cast(requireNonNull(state));
  }

  public void setState(Writable state) {
    this.state = state;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    names.write(out);
    inLinks.write(out);
    Wire.write(out, outWeights);
    Wire.write(out, earlierScores);
    Wire.write(out, senders);
    Wire.write(out, firstSlots);
    write(out, exports);
    write(out, numberings);
    WritableUtils.writeWritableObject(state, out);
  }

  private static void write(DataOutput out, Map<? extends Number, int[]> lists) throws IOException {
    out.writeInt(lists.size());
    for (Map.Entry<? extends Number, int[]> list : lists.entrySet()) {
      out.writeLong(list.getKey().longValue());
      Wire.write(out, list.getValue());
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    names = new NameList();
    names.readFields(in);
    inLinks = InLinks.read(in);
    outWeights = Wire.readDoubles(in);
    earlierScores = Wire.readDoubles(in);
    senders = Wire.readInts(in);
    firstSlots = Wire.readInts(in);
    exports.clear();
    for (int i = in.readInt(); i > 0; i--) {
      exports.put((int) in.readLong(), Wire.readInts(in));
    }
    numberings.clear();
    for (int i = in.readInt(); i > 0; i--) {
      numberings.put(in.readLong(), Wire.readInts(in));
    }
    state = WritableUtils.readWritableObject(in, null);
  }
}
