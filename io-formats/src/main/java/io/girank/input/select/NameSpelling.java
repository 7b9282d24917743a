package io.girank.input.select;

import io.girank.engine.name.Span;
import io.girank.input.ReadSettings;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.Utf8;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Spells names as {@code --normalize-iris} and {@code --normalize-unicode} ask. Without the latter,
 * it notices a name that the flag would change.
 */
public final class NameSpelling {
  private final @Nullable IriNormalizer iris;
  private final boolean composes;
  private boolean sawDecomposed;

  public NameSpelling(ReadSettings settings) {
    this(settings.links().normalizeIris(), settings.normalizeUnicode());
  }

  NameSpelling(boolean decodes, boolean composes) {
    this.iris = decodes ? new IriNormalizer() : null;
    this.composes = composes;
  }

  public String of(String name) {
    return of(Span.of(name)).toString();
  }

  /** The spelling, valid until the next call. */
  public Span of(Span name) {
    Span plain = iris == null ? name : iris.normalize(name);
    if (sawDecomposed
        || !mayChange(plain)
        || Normalizer.isNormalized(plain.toString(), Normalizer.Form.NFC)) {
      return plain;
    }
    sawDecomposed = !composes;
    return composes ? Span.of(Normalizer.normalize(plain.toString(), Normalizer.Form.NFC)) : plain;
  }

  /** Warns of the names since the last call. */
  public void tell(ReadReport report) {
    if (sawDecomposed) {
      report.notice(
          "has names in a decomposed Unicode form (NFD), so the same name written composed (NFC) is another node; --normalize-unicode joins them");
    }
    sawDecomposed = false;
  }

  /**
   * By their first bytes, Latin, basic Cyrillic, Han and most Hangul letters are composed already.
   */
  private static boolean mayChange(Span name) {
    byte[] bytes = name.bytes();
    for (int at = Utf8.asciiUntil(bytes, name.start(), name.end()); at < name.end(); at++) {
      int lead = bytes[at] & 0xFF;
      if (lead >= 0xCC
          && lead != 0xD0
          && lead != 0xD1
          && (lead < 0xE4 || lead > 0xE9)
          && lead != 0xEB
          && lead != 0xEC) {
        return true;
      }
    }
    return false;
  }
}
