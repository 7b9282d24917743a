package io.girank.engine.program;

import com.google.common.base.Suppliers;
import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.engine.name.Span;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The {@link NodeFacts} of a block, for one superstep. What few programs ask for is found on
 * demand.
 */
final class BlockFacts implements NodeFacts {
  private final int id;
  private final Block block;
  private final Span name = new Span();
  private final Supplier<double[]> norms;
  private final Supplier<double[]> earlierScores;

  BlockFacts(int id, Block block) {
    this.id = id;
    this.block = block;
    norms = Suppliers.memoize(() -> block.inLinks().rowLengths(block.slots()));
    earlierScores = Suppliers.memoize(block::takeEarlierScores);
  }

  @Override
  public Span name(int node) {
    return block.names().get(node, name);
  }

  @Override
  public int inDegree(int node) {
    return block.inLinks().count(node);
  }

  @Override
  public int outDegree(int node) {
    return block.outLinks(node);
  }

  @Override
  public double outWeight(int node) {
    return block.outWeight(node);
  }

  @Override
  public int loops(int node) {
    int place =
        Arrays.binarySearch(block.routes().exports().getOrDefault(id, Parcel.NO_INTS), node);
    int own = place < 0 ? -1 : block.routes().firstSlot(id) + place;
    InLinks links = block.inLinks();
    int loops = 0;
    for (int link = links.start(node); own >= 0 && link < links.start(node + 1); link++) {
      loops += links.slot(link) == own ? 1 : 0;
    }
    return loops;
  }

  @Override
  public double weightNorm(int node) {
    return norms.get()[node];
  }

  @Override
  public double earlierScore(int node) {
    return earlierScores.get()[node];
  }
}
