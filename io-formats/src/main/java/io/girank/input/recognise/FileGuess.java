package io.girank.input.recognise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import io.girank.engine.BadInputException;
import io.girank.input.Format;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.Lines;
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
 * @param role what tells a table of links from tables of another role in the same folder
 */
public record FileGuess(
    FileSchema schema, List<String> notices, long preambleBytes, double lineBytes, String role) {

  /** The {@link #role} of a table that says something about each of a list of names. */
  public static final String NODE_TABLE = "a row per node";

  /** That of a table which can be one of links too, unless it lies beside a likelier one. */
  public static final String MAYBE_NODE_TABLE = "no name in both columns";

  private static final int HEAD_BYTES = 1 << 16;
  private static final int WARC_MAGIC_BYTES = 12;

  /** About how much HTML there is to a link. */
  private static final int WARC_LINK_BYTES = 500;

  /**
   * Looks at the start of a file, after decompression. Gives nothing for a file without data, and
   * throws {@link BadInputException} for one that does not serve the purpose.
   */
  public static Optional<FileGuess> of(String name, InputStream in, Purpose purpose, Hints hints)
      throws IOException {
    GuessReport report = new GuessReport(name);
    // A WARC file holds any bytes, and may break off within the head.
    byte[] magic = in.readNBytes(WARC_MAGIC_BYTES);
    if (purpose != Purpose.LINES
        && hints.format().map(Format.WARC::equals).orElseGet(() -> isWarc(magic))) {
      return magic.length == 0
          ? Optional.empty()
          : Optional.of(warc(magic, purpose, hints, report));
    }
    byte[] start = Bytes.concat(magic, in.readNBytes(HEAD_BYTES - magic.length));
    if (!hints.sqlRows()) {
      UnreadFormats.refuseByMagic(start, report);
    }
    Encoding encoding = Encoding.of(start, hints.charset());
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
    boolean keepComments = purpose == Purpose.LINES && !hints.sqlRows();
    FirstLines head = new FirstLines(new Lines(whole, encoding, report), keepComments, report);
    if (head.isEmpty()) {
      return Optional.empty();
    }
    FileSchema schema = new FormatGuess(head, encoding, hints, report).layout(purpose);
    long preamble = head.bytesThrough(schema.table().preambleLines());
    return Optional.of(
        new FileGuess(schema, report.notices(), preamble, head.meanLineBytes(), report.role()));
  }

  private static boolean isWarc(byte[] start) {
    return new String(start, ISO_8859_1).matches("(?s)WARC/\\d\\.\\d+\r?\n.*");
  }

  private static FileGuess warc(byte[] start, Purpose purpose, Hints hints, GuessReport report) {
    if (!isWarc(start)) {
      throw report.refusal("is no WARC file; leave out --format");
    }
    if (purpose != Purpose.LINKS) {
      throw report.refusal(
          "is a WARC file; give it to a command that reads links, or to index as --pages");
    }
    if (hints.weighted()) {
      throw report.refusal("has no weights (--format warc); leave out --weighted");
    }
    return new FileGuess(
        FileSchema.untabulated(Format.WARC, Encoding.STRICT), List.of(), 0, WARC_LINK_BYTES, "");
  }
}
