package io.girank.bzip2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import org.apache.commons.lang3.ArrayUtils;

/** Jazzer's target: any bytes survive packing, and as a block they are read or refused. */
public final class Bzip2Fuzzer {
  private static final byte[] UP_TO_A_BLOCK = HexFormat.of().parseHex("425a6839314159265359");

  private Bzip2Fuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    assertThat(Bzip2BlocksTest.unpack(Bzip2BlocksTest.pack(data, 1), 7)).isEqualTo(data);
    try {
      Bzip2BlocksTest.unpack(ArrayUtils.addAll(UP_TO_A_BLOCK, data), 1 << 16);
    } catch (DamagedException e) {
      assertThat(e).hasNoCause();
    }
  }
}
