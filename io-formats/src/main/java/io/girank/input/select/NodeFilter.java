package io.girank.input.select;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.name.NameTable;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.input.decode.Utf8;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which nodes are left out: by a glob, or because a list lacks them. */
public final class NodeFilter {
  public static final NodeFilter NONE = new NodeFilter(List.of(), null);

  private final List<String> globs;
  private final List<byte[]> patterns;
  private final @Nullable NameTable kept;

  /** {@code kept} has names or local parts; null keeps all. */
  public NodeFilter(List<String> globs, @Nullable NameTable kept) {
    this.globs = globs;
    this.patterns = globs.stream().map(glob -> glob.getBytes(UTF_8)).toList();
    this.kept = kept;
  }

  boolean isIdle() {
    return patterns.isEmpty() && kept == null;
  }

  List<String> globs() {
    return globs;
  }

  /** Whether a node is left out. Sets the bit of each glob that matches it. */
  boolean drops(Span name, BitSet matched) {
    Span local = new Span().set(name.bytes(), Names.localStart(name), name.end());
    boolean drops = kept != null && kept.find(name) < 0 && kept.find(local) < 0;
    for (int glob = 0; glob < patterns.size(); glob++) {
      if (matches(patterns.get(glob), local)
          || (local.start() > name.start() && matches(patterns.get(glob), name))) {
        matched.set(glob);
        drops = true;
      }
    }
    return drops;
  }

  /**
   * {@code *} is any text and {@code ?} one character. On a mismatch the latest star takes one byte
   * more.
   */
  private static boolean matches(byte[] glob, Span name) {
    byte[] bytes = name.bytes();
    int star = -1;
    int afterStar = 0;
    int next = 0;
    for (int at = name.start(); at < name.end(); ) {
      if (next < glob.length && glob[next] == '*') {
        star = next++;
        afterStar = at;
      } else if (next < glob.length && (glob[next] == bytes[at] || glob[next] == '?')) {
        at += glob[next++] == '?' ? Math.max(1, Utf8.sequenceLength(bytes, at, name.end())) : 1;
      } else if (star >= 0) {
        next = star + 1;
        at = ++afterStar;
      } else {
        return false;
      }
    }
    while (next < glob.length && glob[next] == '*') {
      next++;
    }
    return next == glob.length;
  }
}
