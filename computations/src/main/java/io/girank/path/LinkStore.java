package io.girank.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import io.girank.path.query.Choice;
import io.girank.path.query.TermValues;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/**
 * The links out of one block's nodes, at 8 bytes each. The table of names also holds the targets
 * that other blocks own; they have no links here.
 *
 * <p>A label is a direction sign and a predicate. A backward link is stored at the triple's object.
 */
final class LinkStore implements Writable {
  static final char FORWARD = '>';
  static final char BACKWARD = '^';

  private final NameTable nodes = new NameTable();
  private final NameTable labels = new NameTable();
  private final List<BitSet> marks = new ArrayList<>();
  private final Span view = new Span();
  private int blocks;

  /** Where each node's links start. Nodes that became known later lie beyond its end. */
  private int[] first = {0};

  /** The label in the upper half and the target in the lower; each node's sorted and distinct. */
  private long[] links = {};

  private byte[] @Nullable [] fields = new byte[0][];

  static int blockOf(Span term, int blocks) {
    return (int) (((NameHash.of(term) >>> 32) * blocks) >>> 32);
  }

  void load(Iterable<Packet> packets) {
    Builder builder = new Builder();
    packets.forEach(packet -> LinkPackets.unpack(packet, builder));
    builder.sortByNode();
    dropRepeats();
  }

  private void dropRepeats() {
    int kept = 0;
    for (int node = 0; node < size(); node++) {
      int from = first[node];
      first[node] = kept;
      Arrays.sort(links, from, first[node + 1]);
      for (int at = from; at < first[node + 1]; at++) {
        if (at == from || links[at] != links[kept - 1]) {
          links[kept++] = links[at];
        }
      }
    }
    first[size()] = kept;
  }

  int blocks() {
    return blocks;
  }

  /** The number of nodes that may have links. */
  int size() {
    return first.length - 1;
  }

  int linkCount() {
    return first[size()];
  }

  /** The number of a term, which is added if it is new. */
  int node(Span term) {
    return nodes.intern(term);
  }

  /** A view that is valid until the next call. */
  Span term(int node) {
    return nodes.names().get(node, view);
  }

  /** The node as it is printed. */
  byte[] field(int node) {
    if (node >= fields.length) {
      fields = ObjectArrays.grow(fields, nodes.names().size());
    }
    if (fields[node] == null) {
      fields[node] = TermValues.field(term(node));
    }
    return fields[node];
  }

  /** The nodes that have one of the marks of a {@link BatchQuery}. */
  BitSet marked(int mark) {
    while (marks.size() <= mark) {
      marks.add(new BitSet());
    }
    return marks.get(mark);
  }

  /** Where a node's links start, which is also where those of the node before it end. */
  int firstLink(int node) {
    return first[Math.min(node, size())];
  }

  int label(int link) {
    return (int) (links[link] >>> 32);
  }

  int target(int link) {
    return (int) links[link];
  }

  /** By label: how it is printed if {@code choice} follows it, else no bytes. */
  byte[][] labelFields(Choice choice) {
    byte[][] printed = new byte[labels.names().size()][];
    for (int label = 0; label < printed.length; label++) {
      boolean backward = labels.names().firstByte(label) == BACKWARD;
      Span signed = labels.names().get(label, new Span());
      Span predicate = new Span().set(signed.bytes(), signed.start() + 1, signed.end());
      if (!choice.matches(predicate, backward)) {
        printed[label] = new byte[0];
      } else if (predicate.length() == 0) {
        printed[label] = (backward ? "^*" : "*").getBytes(UTF_8);
      } else {
        printed[label] = TermValues.field(backward ? signed : predicate);
      }
    }
    return printed;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(blocks);
    nodes.names().write(out);
    labels.names().write(out);
    Wire.write(out, first);
    Wire.write(out, links);
    out.writeInt(marks.size());
    for (BitSet mark : marks) {
      Wire.write(out, mark.toLongArray());
    }
  }

  /** Only for a new store. */
  @Override
  public void readFields(DataInput in) throws IOException {
    blocks = in.readInt();
    nodes.readFields(in);
    labels.readFields(in);
    first = Wire.readInts(in);
    links = Wire.readLongs(in);
    for (int i = in.readInt(); i > 0; i--) {
      marks.add(BitSet.valueOf(Wire.readLongs(in)));
    }
  }

  /** Takes the readers' records in any order. */
  final class Builder {
    private final IntArrayList sources = new IntArrayList();
    private final LongArrayList unsorted = new LongArrayList();

    void blocks(int count) {
      blocks = count;
    }

    int node(Span term) {
      return nodes.intern(term);
    }

    int label(Span label) {
      return labels.intern(label);
    }

    void mark(int node, int mark) {
      marked(mark).set(node);
    }

    void link(int node, int label, int target) {
      sources.add(node);
      unsorted.add((long) label << 32 | target);
    }

    private void sortByNode() {
      first = new int[nodes.names().size() + 1];
      for (int i = 0; i < sources.size(); i++) {
        first[sources.getInt(i)]++;
      }
      for (int node = 1; node < first.length; node++) {
        first[node] += first[node - 1];
      }
      links = new long[sources.size()];
      for (int i = 0; i < links.length; i++) {
        links[--first[sources.getInt(i)]] = unsorted.getLong(i);
      }
    }
  }
}
