package io.girank.input.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a file's bytes become UTF-8: a charset to convert from, and a rule for each line after. */
public record Encoding(Charset charset, Rule rule) {
  /** UTF-8 and nothing else. */
  public static final Encoding STRICT = new Encoding(UTF_8, Rule.REJECT);

  private static final Pattern XML_START =
      Pattern.compile("\\uFEFF?\\s*<(\\?xml|graphml|gexf|posts|urlset|sitemapindex|rdf:RDF)\\s");
  private static final Pattern JSON_START = Pattern.compile("\\uFEFF?\\s*(\\[\\s*)?\\{\\s*\"");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /**
   * What becomes of a line that is not plain ASCII. A rule sees one line only, so that the result
   * does not depend on where a file is cut.
   */
  public enum Rule {
    /** A line that is not valid UTF-8 is broken. */
    REJECT,
    /** A line that is not valid UTF-8 is Windows-1252; or broken, if it is mostly UTF-8. */
    FALL_BACK,
    /** Every line is Windows-1252. */
    WINDOWS_1252,
    /** As {@link #REJECT}, and a line may be of any length. For XML and JSON. */
    LONG_LINES
  }

  /**
   * The encoding that a file's first bytes show, else the user's, else the declared or likeliest.
   */
  public static Encoding of(byte[] head, Optional<Charset> named) {
    Optional<Charset> known = marked(head).or(() -> named).or(() -> unmarkedUtf16(head));
    String start = new String(head, 0, Math.min(head.length, 1024), known.orElse(UTF_8));
    if (XML_START.matcher(start).lookingAt() || JSON_START.matcher(start).lookingAt()) {
      return new Encoding(known.or(() -> declared(start)).orElse(UTF_8), Rule.LONG_LINES);
    }
    return known
        .map(charset -> new Encoding(charset, Rule.REJECT))
        .orElseGet(() -> new Encoding(UTF_8, legacy(head) ? Rule.WINDOWS_1252 : Rule.FALL_BACK));
  }

  /** This encoding for formats that prescribe UTF-8, where no other is guessed. */
  public Encoding withoutGuess() {
    return new Encoding(charset, Rule.REJECT);
  }

  /** Whether the bytes of CR and LF always end a line, so that reading can start anywhere. */
  public boolean splittable() {
    return charset.equals(UTF_8)
        || (charset.canEncode()
            && charset.newEncoder().maxBytesPerChar() == 1
            && Arrays.equals("\r\n".getBytes(charset), new byte[] {'\r', '\n'}));
  }

  InputStream convert(InputStream in) {
    return charset.equals(UTF_8) ? in : new Transcoder(in, charset);
  }

  /** The charset that a byte order mark at the start shows. */
  public static Optional<Charset> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    return Stream.of(
            "efbbbf UTF-8",
            "fffe0000 UTF-32LE",
            "0000feff UTF-32BE",
            "fffe UTF-16LE",
            "feff UTF-16BE")
        .filter(mark -> start.startsWith(mark.substring(0, mark.indexOf(' '))))
        .findFirst()
        .map(mark -> Charset.forName(mark.substring(mark.indexOf(' ') + 1)));
  }

  /** A declaration that reads as ASCII is not in UTF-16, whatever it says. */
  private static Optional<Charset> declared(String start) {
    Matcher declaration = XML_DECLARATION.matcher(start);
    return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
        ? Optional.of(Charset.forName(declaration.group(1)))
            .filter(charset -> new String("<?xml".getBytes(UTF_8), charset).equals("<?xml"))
        : Optional.empty();
  }

  /** Mostly Latin text in UTF-16 has a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] head) {
    int length = Math.min(head.length, 512);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    return most > 1 && most * 4 > length && Math.min(zeros[0], zeros[1]) * 10 < most
        ? Optional.of(Charset.forName(zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE"))
        : Optional.empty();
  }

  /** One damaged byte does not make a UTF-8 file a legacy one: most characters must be invalid. */
  private static boolean legacy(byte[] head) {
    // The head may end in the first three bytes of a valid character.
    return Utf8.invalidSurplus(head, 0, head.length) > 3;
  }
}
