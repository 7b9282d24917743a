package io.girank.input.unpack.bzip2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Jazzer's target: any bytes survive packing; a damaged archive is refused or gives the same text;
 * and as a block, any bytes are refused or read as Commons Compress reads them.
 */
public final class Bzip2Fuzzer {
  private static final byte[] UP_TO_A_BLOCK = HexFormat.of().parseHex("425a6839314159265359");

  private Bzip2Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    byte[] packed = Bzip2BlocksTest.pack(data, 1);
    assertThat(Bzip2BlocksTest.unpack(packed, 7)).isEqualTo(data);

    int bit = Math.floorMod(Arrays.hashCode(data), packed.length * Byte.SIZE);
    packed[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
    unlessRefused(packed).ifPresent(text -> assertThat(text).isEqualTo(data));

    byte[] block = ArrayUtils.addAll(UP_TO_A_BLOCK, data);
    Optional<byte[]> text = unlessRefused(block);
    if (text.isPresent()) {
      try (InputStream peer =
          new BZip2CompressorInputStream(new ByteArrayInputStream(block), true)) {
        assertThat(text.get()).isEqualTo(peer.readAllBytes());
      }
    }
  }

  /** Any exception but a refusal is a finding. */
  private static Optional<byte[]> unlessRefused(byte[] packed) throws IOException {
    try {
      return Optional.of(Bzip2BlocksTest.unpack(packed, 1 << 16));
    } catch (DamagedException refused) {
      return Optional.empty();
    }
  }
}
