package io.girank.input.recognise;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.TableDialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The first lines of a file that are neither blank nor comments. */
final class FirstLines {
  private static final int MAX_LINES = 400;
  private static final int MAX_CHARS = 1 << 15;
  private static final int LONGEST_LINE = 1 << 20;

  /** A line break and a byte-order mark, which a line's text leaves out. */
  private static final int HIDDEN_BYTES = 5;

  /** KONECT and Matrix Market. A percent-encoded name has two hex digits after the sign. */
  private static final Pattern PERCENT_COMMENT =
      Pattern.compile("%([%\\s]|$|a?sym\\b|bip\\b|(?i:matrixmarket)).*", Pattern.DOTALL);

  private final List<Line> lines = new ArrayList<>();
  private final List<Line> comments = new ArrayList<>();
  private String banner = "";
  private boolean whole;
  private int chars;

  /** A line, and a bound on the bytes up to its end. */
  record Line(long number, String text, long bytesThrough) {}

  FirstLines(Lines source, boolean keepComments, GuessReport report) throws IOException {
    long bytes = 0;
    boolean first = true;
    while (lines.size() < MAX_LINES && (chars < MAX_CHARS || lines.size() < 3)) {
      if (!source.next()) {
        whole = true;
        break;
      }
      int length = source.end() - source.start();
      bytes += length + HIDDEN_BYTES;
      String text =
          length == 0
              ? ""
              : new String(source.bytes(), source.start(), Math.min(length, LONGEST_LINE), UTF_8);
      if (text.isBlank()) {
        continue;
      }
      if (first && PERCENT_COMMENT.matcher(text).matches()) {
        banner = text;
      }
      first = false;
      char lead = text.stripLeading().charAt(0);
      if (keepComments || !(lead == '#' || (lead == '%' && percentComments()))) {
        lines.add(new Line(source.number(), text, bytes));
        chars += text.length() + 1;
      } else if (comments.size() < MAX_LINES) {
        comments.add(new Line(source.number(), Excerpt.of(text.strip()), bytes));
      }
    }
    if (!looksLikeRdf()) {
      UnreadFormats.refuseBinary(text(), report);
    }
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  List<Line> lines() {
    return lines;
  }

  /** Whether these are all the file's lines. */
  boolean isWhole() {
    return whole;
  }

  /** The comments above the first line, with their marks. */
  List<String> comments() {
    return comments.stream()
        .filter(line -> line.number() < lines.get(0).number())
        .map(Line::text)
        .toList();
  }

  /** Those among the lines too. */
  List<Line> allComments() {
    return comments;
  }

  String text() {
    return lines.stream().map(Line::text).collect(Collectors.joining("\n", "", "\n"));
  }

  /** The file's first line, if that is a {@code %} comment. */
  String banner() {
    return banner;
  }

  boolean percentComments() {
    return !banner.isEmpty();
  }

  /** The dialect of a table in this file whose rows have any length. */
  TableDialect dialect(Separator separator, Quoting quoting, DecimalMark mark, long preamble) {
    return new TableDialect(
        separator, quoting, percentComments(), mark, preamble, List.of(), 0, List.of());
  }

  double meanLineBytes() {
    return (double) chars / lines.size();
  }

  long bytesThrough(long number) {
    return lines.stream()
        .filter(line -> number > 0 && line.number() >= number)
        .mapToLong(Line::bytesThrough)
        .findFirst()
        .orElse(0);
  }

  /** RDF literals may hold any control character. */
  private boolean looksLikeRdf() {
    return !lines.isEmpty() && lines.get(0).text().matches("(?s)(<\\w+:|_:|@prefix ).*");
  }
}
