package io.girank.input.unpack;

import io.girank.engine.option.Option;
import java.util.HexFormat;

/** How a file is stored, which its first bytes tell. */
public enum Compression {
  NONE(1, 4 << 20),
  GZIP(6, Long.MAX_VALUE),
  BZIP2(15, 100_000),
  XZ(15, Long.MAX_VALUE),
  ZSTD(10, Long.MAX_VALUE);

  static final int MAGIC_BYTES = 10;

  private final int expansion;
  private final long smallestPiece;

  Compression(int expansion, long smallestPiece) {
    this.expansion = expansion;
    this.smallestPiece = smallestPiece;
  }

  static Compression of(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    if (hex.startsWith("1f8b")) {
      return GZIP;
    }
    if (hex.startsWith("fd377a58")) {
      return XZ;
    }
    // A frame of data, or one to skip, with which parallel compressors start.
    if (hex.matches("(28b52ffd|5.2a4d18).*")) {
      return ZSTD;
    }
    // "BZh", the block size, and the mark of a block or of the end; or as much as a cut left.
    return hex.matches("425a683[1-9](3141.*|1772.*|31|17|)") ? BZIP2 : NONE;
  }

  /** About how many bytes of text a stored byte holds. */
  public int expansion() {
    return expansion;
  }

  /** The fewest stored bytes that are worth a thread. */
  public long smallestPiece() {
    return smallestPiece;
  }

  @Override
  public String toString() {
    return Option.spelling(this);
  }
}
