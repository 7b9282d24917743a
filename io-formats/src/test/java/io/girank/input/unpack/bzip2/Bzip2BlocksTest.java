package io.girank.input.unpack.bzip2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.hadoop.io.compress.bzip2.CBZip2OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Bzip2BlocksTest {
  /** Bytes of a skewed alphabet, so that some codes are long, in runs of up to {@code longest}. */
  private static byte[] text(Random random, int length, int longest) {
    byte[] text = new byte[length];
    int alphabet = 1 + random.nextInt(256);
    for (int at = 0; at < length; ) {
      int end = Math.min(length, at + 1 + random.nextInt(longest));
      Arrays.fill(text, at, end, (byte) (alphabet * Math.pow(random.nextDouble(), 8)));
      at = end;
    }
    return text;
  }

  static byte[] pack(byte[] text, int level) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed, level)) {
      out.write(text);
    }
    return packed.toByteArray();
  }

  static byte[] unpack(byte[] packed, int bufferSize) throws IOException {
    Bzip2Blocks blocks = new Bzip2Blocks(new ByteArrayInputStream(packed), true);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    byte[] buffer = new byte[bufferSize + 1];
    while (blocks.find() >= 0) {
      blocks.load();
      while (!blocks.isRead()) {
        text.write(buffer, 1, blocks.read(buffer, 1, bufferSize));
      }
    }
    return text.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 600})
  void randomTextsComeBack(int longestRun) throws IOException {
    Random random = new Random(longestRun);
    for (int length = 0; length < 300_000; length += 1 + length / 3) {
      byte[] text = text(random, length, longestRun);
      assertThat(unpack(pack(text, 1), 1 + random.nextInt(20_000))).isEqualTo(text);
    }
  }

  @Test
  void theLargestBlocksComeBack() throws IOException {
    byte[] text = new byte[1_000_000];
    new Random(1).nextBytes(text);
    assertThat(unpack(pack(text, 9), 1 << 16)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "ab", "aaaab", "a b\nc d\n"})
  void periodicTextsComeBack(String period) throws IOException {
    byte[] text = period.repeat(9000).getBytes(UTF_8);
    assertThat(unpack(pack(text, 1), 777)).isEqualTo(text);
  }

  @Test
  void aBlockThatHadoopRandomisedComesBack() throws IOException {
    byte[] text = "one two\n".repeat(12_000).getBytes(UTF_8);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    packed.writeBytes(new byte[] {'B', 'Z'});
    try (OutputStream out = new CBZip2OutputStream(packed, 1)) {
      out.write(text);
    }
    assertThat(packed.toByteArray()[14]).as("the flag of a randomised block").isNegative();
    assertThat(unpack(packed.toByteArray(), 4096)).isEqualTo(text);
  }

  @Test
  void noFlippedBitChangesTheTextUnnoticed() throws IOException {
    byte[] text = "a b\nc d\naaaaaaaaaaaa e\n".getBytes(UTF_8);
    byte[] packed = pack(text, 1);
    int refused = 0;
    for (int bit = 0; bit < packed.length * 8; bit++) {
      byte[] damaged = packed.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      try {
        assertThat(unpack(damaged, 64)).isEqualTo(text);
      } catch (DamagedException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(packed.length * 6);
  }
}
