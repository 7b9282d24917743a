package io.girank.engine.name;

import java.util.Arrays;

/**
 * Remembers a number for names that are short whole numbers, as those of most edge lists are. An
 * array by their value is denser than a {@link NameTable}, so it misses the processor's cache less
 * often. It may forget a name, but never mistakes one: {@code 07} is not {@code 7}.
 */
public final class Numerals {
  private static final int BOUND = 10_000_000;
  private static final long ZEROS = 0x3030303030303030L;

  /** Numbers count the names so far, so this keeps the array in proportion to those. */
  private static final long PLACES_PER_NUMBER = 8;

  /** One more than the number, so that 0 is none. The last place is for all other names. */
  private int[] numbers = {0};

  private final int[] found = new int[NameQueue.CAPACITY];

  /** Looks up all names of a queue, so that they wait for memory together. */
  public void lookUp(NameQueue names) {
    int last = numbers.length - 1;
    for (int i = 0; i < names.size(); i++) {
      found[i] = Math.min(valueOf(names.key(i)), last);
    }
    for (int i = 0; i < names.size(); i++) {
      found[i] = numbers[found[i]];
    }
  }

  /** The number of the name at this place in the last queue, or -1. */
  public int found(int index) {
    return found[index] - 1;
  }

  /** Offers the number for a {@linkplain NameTable#key name's key}. */
  public void offer(long key, int number) {
    int value = valueOf(key);
    if (value >= numbers.length - 1 && value < Math.min(PLACES_PER_NUMBER * number, BOUND)) {
      numbers = Arrays.copyOf(numbers, value + value / 4 + 2);
    }
    if (value < numbers.length - 1) {
      numbers[value] = number + 1;
    }
  }

  /** The greatest int, unless the name is one to seven digits with no 0 in front of others. */
  static int valueOf(long key) {
    int length = (int) (key >> 56) - 1;
    if (length < 1 || (length > 1 && (byte) key == '0')) {
      return Integer.MAX_VALUE;
    }
    long digits = (key ^ ZEROS) << (Long.SIZE - Byte.SIZE * length);
    if (((digits + 0x7676767676767676L | digits) & 0x8080808080808080L) != 0) {
      return Integer.MAX_VALUE;
    }
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }
}
