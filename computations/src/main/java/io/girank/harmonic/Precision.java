package io.girank.harmonic;

import com.google.common.primitives.Ints;
import io.girank.engine.BadInputException;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.census.Selection;
import java.util.Locale;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** How the nodes within a distance are to be counted. */
public record Precision(boolean exact, Optional<Integer> registers) {
  private static final int MAX_EXACT_NODES = 1 << 16;
  private static final int MOST_BY_DEFAULT = 4096;
  private static final int FEWEST_BY_DEFAULT = 64;

  /** By default all counters together have at most this many bytes. */
  private static final long BYTES = 1L << 28;

  /** For the default, so many links count as a node: each costs a union in every hop. */
  private static final int LINKS_PER_NODE = 16;

  public static Precision of(Configuration conf) {
    if (Harmonic.EXACT.get(conf) && Harmonic.REGISTERS.isSet(conf)) {
      throw new BadInputException("--exact needs no registers; give it or --registers.");
    }
    return new Precision(Harmonic.EXACT.get(conf), Harmonic.REGISTERS.find(conf));
  }

  /** An exact count gives each node a bit, so it has the census list them all. */
  public CensusQuery query() {
    return new CensusQuery().pick(exact ? MAX_EXACT_NODES : 0, Selection.RANDOM, 0);
  }

  Counters counters(long nodes, long links) {
    if (!exact) {
      long affordable =
          Long.highestOneBit(BYTES / Math.max(1, Math.max(nodes, links / LINKS_PER_NODE)));
      return new Counters.Estimated(
          registers.orElse(
              Ints.constrainToRange((int) affordable, FEWEST_BY_DEFAULT, MOST_BY_DEFAULT)));
    }
    if (nodes > MAX_EXACT_NODES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "--exact takes up to %,d nodes, and the graph has %,d; leave it out, and raise --registers for a closer estimate.",
              MAX_EXACT_NODES,
              nodes));
    }
    return new Counters.Exact((int) nodes);
  }
}
