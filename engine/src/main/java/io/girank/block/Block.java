package io.girank.block;

import static java.util.Objects.requireNonNull;

import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.giraph.utils.WritableUtils;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/**
 * A block of nodes, numbered from 0: the value of one Giraph vertex. It costs 4 bytes per in-link
 * (12 if weighted), 4 per exported value, and 20 per node plus its name. The setters are for
 * loading.
 */
public final class Block implements Writable {
  private NameList names = new NameList();
  private Routes routes = Routes.NONE;
  private InLinks inLinks = InLinks.NONE;
  private int[] outLinks = {};
  private double[] outWeights = {};
  private double[] earlierScores = {};
  private @Nullable Writable state;

  public int size() {
    return names.size();
  }

  public NameList names() {
    return names;
  }

  public void setNames(NameList names) {
    this.names = names;
  }

  public Routes routes() {
    return routes;
  }

  public int slots() {
    return routes.slots();
  }

  public InLinks inLinks() {
    return inLinks;
  }

  public void setLinks(Routes routes, InLinks inLinks) {
    this.routes = routes;
    this.inLinks = inLinks;
  }

  /** The number of a node's out-links. */
  public int outLinks(int node) {
    return outLinks[node];
  }

  /** The total weight of a node's out-links. */
  public double outWeight(int node) {
    return outWeights[node];
  }

  public void setOutLinks(int[] counts, double[] weights) {
    outLinks = counts;
    outWeights = weights;
  }

  /** A new set of all its nodes. */
  public BitSet allNodes() {
    BitSet nodes = new BitSet(size());
    nodes.set(0, size());
    return nodes;
  }

  /**
   * Drops all other nodes and slots with their links, and the state. Every block must keep the
   * slots of just those nodes that are kept. The out-links have to be counted again.
   */
  public void keep(BitSet nodes, BitSet slots) {
    NameList kept = new NameList();
    Span name = new Span();
    nodes.stream().forEach(node -> kept.add(names.get(node, name)));
    int[] slotNumbers = renumbered(slots, slots());
    inLinks = inLinks.select(nodes, (node, slot) -> slotNumbers[slot]);
    routes = routes.keeping(renumbered(nodes, size()), slots);
    if (earlierScores.length > 0) {
      earlierScores = nodes.stream().mapToDouble(node -> earlierScores[node]).toArray();
    }
    names = kept;
    state = null;
  }

  /** The place of each number among the kept ones, or -1. */
  private static int[] renumbered(BitSet kept, int size) {
    int[] places = new int[size];
    for (int number = 0, next = 0; number < size; number++) {
      places[number] = kept.get(number) ? next++ : -1;
    }
    return places;
  }

  public void setEarlierScores(double[] scores) {
    earlierScores = scores;
  }

  /** Hands over the scores of an earlier run, 0 for new nodes, and forgets them. */
  public double[] takeEarlierScores() {
    double[] scores = Arrays.copyOf(earlierScores, size());
    earlierScores = new double[0];
    return scores;
  }

  /** The data of the loader or the algorithm, as last set. */
  public <T> T state(Class<T> type) {
    return type.cast(requireNonNull(state));
  }

  public void setState(@Nullable Writable state) {
    this.state = state;
  }

  /**
   * Writes names and links. This is the format of a saved graph's blocks, so it must not change.
   */
  public void writeGraph(DataOutput out) throws IOException {
    names.write(out);
    routes.write(out);
    inLinks.write(out);
    Wire.write(out, outLinks);
    Wire.write(out, outWeights);
  }

  public void readGraph(DataInput in) throws IOException {
    names = new NameList();
    names.readFields(in);
    routes = Routes.read(in);
    inLinks = InLinks.read(in);
    outLinks = Wire.readInts(in);
    outWeights = Wire.readDoubles(in);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    writeGraph(out);
    Wire.write(out, earlierScores);
    WritableUtils.writeWritableObject(state, out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    readGraph(in);
    earlierScores = Wire.readDoubles(in);
    state = WritableUtils.readWritableObject(in, null);
  }
}
