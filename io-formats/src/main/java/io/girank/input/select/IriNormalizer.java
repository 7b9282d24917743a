package io.girank.input.select;

import io.girank.engine.name.Span;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Utf8;
import java.util.HexFormat;

/**
 * Gives the percent-encoded and the plain spelling of a name one form, the plain one. Escapes of
 * control characters, and those that are not UTF-8, stay.
 */
final class IriNormalizer {
  private final ByteBuilder plain = new ByteBuilder();
  private final Span result = new Span();
  private final byte[] character = new byte[4];

  /** The plain spelling, valid until the next call. */
  Span normalize(Span name) {
    byte[] bytes = name.bytes();
    int copied = name.start();
    plain.clear();
    int at = copied;
    while (at < name.end()) {
      int length = bytes[at] == '%' ? decode(bytes, at, name.end()) : 0;
      if (length == 0) {
        at++;
      } else {
        plain.add(bytes, copied, at).add(character, 0, length);
        at += 3 * length;
        copied = at;
      }
    }
    return copied == name.start() ? name : plain.add(bytes, copied, at).into(result);
  }

  /** Decodes one character and returns its length in bytes, or 0. */
  private int decode(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; count < character.length && at + 3 <= to && bytes[at] == '%'; at += 3) {
      if (!HexFormat.isHexDigit(bytes[at + 1]) || !HexFormat.isHexDigit(bytes[at + 2])) {
        break;
      }
      character[count++] =
          (byte)
              (HexFormat.fromHexDigit(bytes[at + 1]) * 16 + HexFormat.fromHexDigit(bytes[at + 2]));
    }
    if (count == 0) {
      return 0;
    }
    return character[0] >= ' ' ? 1 : Utf8.sequenceLength(character, 0, count);
  }
}
