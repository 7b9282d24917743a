package io.girank.input.unpack.bzip2;

import java.io.IOException;
import java.util.Arrays;

/**
 * A block with its Huffman and move-to-front coding undone: the last column of its sorted
 * rotations.
 */
final class SortedBlock {
  static final int MAX_BYTES = 900_000;
  private static final int SYMBOLS_PER_SELECTOR = 50;
  private static final int MAX_CODES = 6;

  /** Symbols 0 and 1 are the digits 1 and 2 of a run's length in base two, the lowest first. */
  private static final int RUN_SYMBOLS = 2;

  final byte[] bytes = new byte[MAX_BYTES];

  /** How often each byte value occurs. */
  final int[] counts = new int[256];

  int length;

  void read(Bits bits) throws IOException {
    byte[] recent = readAlphabet(bits);
    HuffmanCode[] codes = new HuffmanCode[bits.take(3)];
    if (recent.length == 0 || codes.length < 2 || codes.length > MAX_CODES) {
      throw new DamagedException("A block has impossible tables");
    }
    byte[] selectors = readSelectors(bits, codes.length);
    int endSymbol = recent.length + 1;
    for (int i = 0; i < codes.length; i++) {
      codes[i] = new HuffmanCode(bits, endSymbol + 1);
    }
    Arrays.fill(counts, 0);
    length = 0;
    int digit = 0;
    for (byte selector : selectors) {
      HuffmanCode code = codes[selector];
      for (int i = 0; i < SYMBOLS_PER_SELECTOR; i++) {
        int symbol = code.next(bits);
        if (symbol < RUN_SYMBOLS) {
          append(recent[0], (symbol + 1) << digit++);
        } else if (symbol == endSymbol) {
          return;
        } else {
          digit = 0;
          append(moveToFront(recent, symbol - 1), 1);
        }
      }
    }
    throw new DamagedException("A block has no end");
  }

  private static byte[] readAlphabet(Bits bits) throws IOException {
    byte[] used = new byte[256];
    int count = 0;
    int rows = bits.take(16);
    for (int value = 0; value < used.length; value++) {
      if ((rows << (value / 16) & 0x8000) != 0 && bits.takeFlag()) {
        used[count++] = (byte) value;
      }
    }
    return Arrays.copyOf(used, count);
  }

  private static byte[] readSelectors(Bits bits, int codes) throws IOException {
    byte[] selectors = new byte[bits.take(15)];
    byte[] recent = {0, 1, 2, 3, 4, 5};
    for (int i = 0; i < selectors.length; i++) {
      int place = 0;
      while (bits.takeFlag()) {
        if (++place == codes) {
          throw new DamagedException("A block selects a table that it lacks");
        }
      }
      selectors[i] = moveToFront(recent, place);
    }
    return selectors;
  }

  private static byte moveToFront(byte[] recent, int place) {
    byte value = recent[place];
    System.arraycopy(recent, 0, recent, 1, place);
    recent[0] = value;
    return value;
  }

  private void append(byte value, int times) throws DamagedException {
    if (times > MAX_BYTES - length) {
      throw new DamagedException("A block is too long");
    }
    if (times == 1) {
      bytes[length] = value;
    } else {
      Arrays.fill(bytes, length, length + times, value);
    }
    length += times;
    counts[value & 0xFF] += times;
  }
}
