package io.girank.input;

import io.girank.name.NameHash;
import io.girank.name.Span;
import org.apache.hadoop.conf.Configuration;

/** Chooses a share of the records by the hash of their names, the same in every run. */
final class Sampler {
  private final boolean all;
  private final long bound;

  Sampler(Configuration conf) {
    double share = InputOptions.SAMPLE.get(conf);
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
