package io.girank.input.select;

import io.girank.engine.name.NameHash;
import io.girank.engine.name.Span;

/** Chooses a share of the records by the hash of their names, the same in every run. */
final class Sampler {
  private final boolean all;
  private final long bound;

  Sampler(double share) {
    all = share >= 1;
    bound = (long) (share * 0x1p63);
  }

  boolean drops(Span first, Span second) {
    return !all && beyond(hash(first, second));
  }

  boolean drops(Span first, Span second, Span third) {
    return !all && beyond(NameHash.mix(hash(first, second)) + NameHash.of(third));
  }

  private static long hash(Span first, Span second) {
    return NameHash.mix(NameHash.of(first)) + NameHash.of(second);
  }

  private boolean beyond(long hash) {
    return NameHash.mix(hash) >>> 1 >= bound;
  }
}
