package io.girank.input.decode;

/** Checks UTF-8 in place. The JDK's decoder would copy, and Guava's check gives no position. */
public final class Utf8 {
  private Utf8() {}

  /** The index of the first byte in the range that is not ASCII, or {@code to}. */
  public static int asciiUntil(byte[] bytes, int from, int to) {
    int at = from;
    while (at + 2 * Long.BYTES <= to
        && ((Swar.at(bytes, at) | Swar.at(bytes, at + Long.BYTES)) & Swar.HIGH_BITS) == 0) {
      at += 2 * Long.BYTES;
    }
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  /** The index of the first byte in the range that starts no valid character, or {@code to}. */
  static int validUntil(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      if (bytes[at] >= 0) {
        at = asciiUntil(bytes, at, to);
      } else {
        int length = sequenceLength(bytes, at, to);
        if (length == 0) {
          break;
        }
        at += length;
      }
    }
    return at;
  }

  /** How many more bytes in the range are invalid than characters beyond ASCII are valid. */
  static int invalidSurplus(byte[] bytes, int from, int to) {
    int surplus = 0;
    int at = asciiUntil(bytes, from, to);
    while (at < to) {
      int length = sequenceLength(bytes, at, to);
      surplus += length == 0 ? 1 : -1;
      at = asciiUntil(bytes, at + Math.max(1, length), to);
    }
    return surplus;
  }

  /** The length of the character of two or more bytes at {@code at}, or 0 if there is none. */
  public static int sequenceLength(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || at + length > to) {
      return 0;
    }
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    int second = bytes[at + 1] & 0xFF;
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    boolean valid =
        second >= least
            && second <= most
            && (length < 3 || (bytes[at + 2] & 0xC0) == 0x80)
            && (length < 4 || (bytes[at + 3] & 0xC0) == 0x80);
    return valid ? length : 0;
  }
}
