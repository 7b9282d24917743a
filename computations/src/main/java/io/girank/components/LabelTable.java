package io.girank.components;

import io.girank.block.Block;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a block's nodes. A label is some bits of a name's hash, which order it, and below
 * them the node's block and number, which say where to write to.
 */
public final class LabelTable implements Writable {
  private static final int NODE_BITS = 31;
  private static final int ADDRESS_BITS = NODE_BITS + 14;

  long[] ancestors = {};

  /** The same array as {@link #ancestors} where direction is ignored. */
  long[] descendants = ancestors;

  /** The last label on which a node's two agreed, which is therefore in its component. */
  long[] mates = {};

  private boolean strong;

  /** Not part of a checkpoint, since the links give it again. */
  private @Nullable UnionFind groups;

  public LabelTable() {}

  LabelTable(int nodes, boolean strong) {
    this.strong = strong;
    ancestors = new long[nodes];
    descendants = strong ? new long[nodes] : ancestors;
    mates = new long[nodes];
  }

  boolean isStrong() {
    return strong;
  }

  /** For weak components, whose search leaves the links as they are. */
  UnionFind groups(Block block) {
    if (groups == null) {
      groups = new UnionFind(block.inLinks(), block.size(), block.slots());
    }
    return groups;
  }

  /** Makes a node its own label. */
  void reset(int block, int node, Span name) {
    long order = NameHash.mix(NameHash.of(name)) >>> (ADDRESS_BITS + 2);
    ancestors[node] = order << ADDRESS_BITS | (long) block << NODE_BITS | node;
    descendants[node] = ancestors[node];
  }

  void noteMates() {
    Arrays.setAll(
        mates, node -> ancestors[node] == descendants[node] ? ancestors[node] : mates[node]);
  }

  static int blockOf(long label) {
    return (int) ((label & ((1L << ADDRESS_BITS) - 1)) >>> NODE_BITS);
  }

  static int nodeOf(long label) {
    return (int) label & Integer.MAX_VALUE;
  }

  /** The nodes whose two labels differ. */
  BitSet undecided() {
    return differing(ancestors, descendants);
  }

  static BitSet differing(long[] a, long[] b) {
    BitSet nodes = new BitSet(a.length);
    for (int node = 0; node < a.length; node++) {
      if (a[node] != b[node]) {
        nodes.set(node);
      }
    }
    return nodes;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeBoolean(strong);
    Wire.write(out, mates);
    Wire.write(out, ancestors);
    if (strong) {
      Wire.write(out, descendants);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    strong = in.readBoolean();
    mates = Wire.readLongs(in);
    ancestors = Wire.readLongs(in);
    descendants = strong ? Wire.readLongs(in) : ancestors;
  }
}
