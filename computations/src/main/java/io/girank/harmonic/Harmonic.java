package io.girank.harmonic;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import io.girank.engine.program.ProgramOutput;
import java.util.List;
import java.util.Map;

/** Harmonic centrality: for a node x, the sum of 1/d(y, x) over all other nodes y. */
public final class Harmonic {
  /** {@code --registers}. */
  public static final Option<Integer> REGISTERS =
      Option.of(
          "registers",
          "N",
          "a power of two from 16 to 65536",
          "Bytes in each node's counter; four times as many halve the error. By default 4096, and down to 64 on large graphs.",
          text ->
              Values.whole(text)
                  .filter(n -> n >= 16 && n <= 1 << 16 && Long.bitCount(n) == 1)
                  .map(Long::intValue));

  /** {@code --exact}. */
  public static final Option<Boolean> EXACT =
      Option.flag(
          "exact", "Count exactly, with a bit for each pair of nodes. For up to 65,536 nodes.");

  /** Rows of name and score. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "harmonic",
          InputKind.LINKS,
          HarmonicMaster.class,
          Map.of(Layout.BLOCKS, BlockBalls.class, Layout.NODES, NodeBalls.class),
          List.of(REGISTERS, EXACT),
          Precision::of,
          ProgramOutput.RANKING);

  private Harmonic() {}
}
