package io.girank.input.select;

import io.girank.engine.name.NameHash;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps that are keyed by a span's bytes, so that a look-up allocates nothing. */
public final class SpanMaps {
  private static final Hash.Strategy<Span> BY_BYTES =
      new Hash.Strategy<>() {
        @Override
        public int hashCode(Span name) {
          return (int) NameHash.of(name);
        }

        @Override
        public boolean equals(@Nullable Span a, @Nullable Span b) {
          return a != null && b != null && a.sameAs(b);
        }
      };

  private SpanMaps() {}

  /** An empty map. Keys that are put into it must own their bytes. */
  public static <V> Map<Span, V> create() {
    return new Object2ObjectOpenCustomHashMap<>(BY_BYTES);
  }
}
