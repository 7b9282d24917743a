package io.girank.input.unpack.bzip2;

import java.io.IOException;
import java.util.Arrays;

/** One of a block's canonical Huffman codes. */
final class HuffmanCode {
  private static final int LONGEST = 20;
  private static final int QUICK_BITS = 10;
  private static final int LENGTH_BITS = 5;

  /** By the coming bits: a symbol above the length of its code, or 0 where the code is longer. */
  private final int[] quick = new int[1 << QUICK_BITS];

  /** By length: where codes of that length end, once all are padded to the longest. */
  private final int[] ends = new int[LONGEST + 1];

  /** By length: how many codes are no longer. */
  private final int[] counts = new int[LONGEST + 1];

  private final int[] symbolsByCode;

  HuffmanCode(Bits bits, int symbols) throws IOException {
    int[] lengths = readLengths(bits, symbols);
    symbolsByCode = new int[symbols];
    int code = 0;
    int count = 0;
    for (int length = 1; length <= LONGEST; length++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (lengths[symbol] == length) {
          symbolsByCode[count++] = symbol;
          code = add(symbol, length, code);
        }
      }
      ends[length] = code;
      counts[length] = count;
    }
  }

  private static int[] readLengths(Bits bits, int symbols) throws IOException {
    int[] lengths = new int[symbols];
    int length = bits.take(LENGTH_BITS);
    for (int symbol = 0; symbol < symbols; symbol++) {
      while (bits.takeFlag()) {
        length += bits.takeFlag() ? -1 : 1;
      }
      if (length < 1 || length > LONGEST) {
        throw new DamagedException("A code has the length " + length);
      }
      lengths[symbol] = length;
    }
    return lengths;
  }

  /** Returns the next free code. */
  private int add(int symbol, int length, int code) throws DamagedException {
    int end = code + (1 << (LONGEST - length));
    if (end > 1 << LONGEST) {
      throw new DamagedException("A table has more codes than its lengths allow");
    }
    if (length <= QUICK_BITS) {
      int rest = LONGEST - QUICK_BITS;
      Arrays.fill(quick, code >>> rest, end >>> rest, symbol << LENGTH_BITS | length);
    }
    return end;
  }

  int next(Bits bits) throws IOException {
    int code = (int) bits.peek(LONGEST);
    int entry = quick[code >>> (LONGEST - QUICK_BITS)];
    if (entry != 0) {
      bits.skip(entry & ((1 << LENGTH_BITS) - 1));
      return entry >>> LENGTH_BITS;
    }
    for (int length = QUICK_BITS + 1; length <= LONGEST; length++) {
      if (code < ends[length]) {
        bits.skip(length);
        return symbolsByCode[
            counts[length - 1] + ((code - ends[length - 1]) >>> (LONGEST - length))];
      }
    }
    throw new DamagedException("A code is not in its table");
  }
}
