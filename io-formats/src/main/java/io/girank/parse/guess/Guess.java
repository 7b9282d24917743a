package io.girank.parse.guess;

import io.girank.parse.text.Encoding;
import io.girank.parse.text.Lines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Optional;

/**
 * What a file's first lines tell.
 *
 * @param notices what was assumed or left unused, as sentences
 * @param preambleBytes no fewer than the bytes that come before the data
 * @param lineBytes the mean length of a data line
 */
public record Guess(Layout layout, List<String> notices, long preambleBytes, double lineBytes) {
  private static final int HEAD_BYTES = 1 << 16;

  /**
   * Looks at the start of a file, after decompression. Gives nothing for a file without data, and
   * throws {@link BadInputException} for one that does not serve the purpose.
   */
  public static Optional<Guess> of(String name, InputStream in, Purpose purpose, Hints hints)
      throws IOException {
    byte[] start = in.readNBytes(HEAD_BYTES);
    Findings findings = new Findings(name);
    Foreign.refuseByMagic(start, findings);
    Encoding encoding = Encoding.of(start, hints.charset());
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
    Head head = new Head(new Lines(whole, encoding, findings), purpose == Purpose.LINES, findings);
    if (head.isEmpty()) {
      return Optional.empty();
    }
    Layout layout = new FormatGuess(head, encoding, hints, findings).layout(purpose);
    return Optional.of(
        new Guess(
            layout,
            findings.notices(),
            head.bytesThrough(layout.table().preambleLines()),
            head.meanLineBytes()));
  }
}
