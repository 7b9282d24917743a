package io.girank.input.recognise;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import io.girank.engine.option.Values;
import io.girank.input.Format;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows METIS and LGL, whose lists of neighbours have no mark of their own and pass for tables. */
final class NeighbourListGuess {
  private static final Pattern METIS_HEADER =
      Pattern.compile("\\s*(\\d{1,10})\\s+(\\d{1,18})(?:\\s+([01]{1,3})(?:\\s+(\\d{1,3}))?)?\\s*");
  private static final Pattern NUMBERS = Pattern.compile("[\\d.\\s]++");
  private static final Pattern LGL_SOURCE = Pattern.compile("# \\S++");
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private NeighbourListGuess() {}

  static Optional<Format> of(FirstLines head, GuessReport report) {
    if (isLgl(head, report)) {
      return Optional.of(Format.LGL);
    }
    return isMetis(head, report) ? Optional.of(Format.METIS) : Optional.empty();
  }

  private static boolean isMetis(FirstLines head, GuessReport report) {
    List<FirstLines.Line> lines =
        head.lines().stream().filter(line -> !line.text().startsWith("%")).toList();
    Matcher header = METIS_HEADER.matcher(lines.size() < 3 ? "" : lines.get(0).text());
    if (!header.matches()
        || !lines.stream().allMatch(line -> NUMBERS.matcher(line.text()).matches())) {
      return false;
    }
    long nodes = Long.parseLong(header.group(1));
    long edges = Long.parseLong(header.group(2));
    Map<Long, List<String>> rows = rowsByNode(head, lines);
    Map<Long, List<String>> neighbours = neighbours(rows, header);
    long last = Collections.max(rows.keySet());
    long entries = neighbours.values().stream().mapToLong(List::size).sum();
    boolean uneven = rows.values().stream().map(List::size).distinct().count() > 1;
    long answered = 0;
    boolean fits = last <= nodes && (head.isWhole() ? entries == 2 * edges : entries <= 2 * edges);
    for (Map.Entry<Long, List<String>> row : neighbours.entrySet()) {
      for (String word : row.getValue()) {
        long other = Values.whole(word).orElse(0L);
        fits &=
            other > 0 && other <= nodes && (other > last || lists(neighbours, other, row.getKey()));
        answered += other <= last && other != row.getKey() ? 1 : 0;
      }
    }
    if (fits && !uneven && rows.size() == edges && edges <= 3 && header.group(3) == null) {
      throw report.refusal(
          "may be a METIS graph or links below their count; choose with --format metis or --format edges");
    }
    // The parser says what is wrong with a file that has a line for each node, and does not add up.
    boolean damaged =
        uneven
            && (head.isWhole() && (rows.size() == nodes || last == nodes)
                ? !startsWithNodes(lines)
                : answered > 0 && symmetricSoFar(neighbours, last));
    return (fits && (answered > 0 || uneven)) || damaged;
  }

  /** Whether a file that breaks off has each edge at both ends, as far as it goes. */
  private static boolean symmetricSoFar(Map<Long, List<String>> neighbours, long last) {
    for (Map.Entry<Long, List<String>> row : neighbours.entrySet()) {
      long node = row.getKey();
      for (String word : row.getValue()) {
        long other = Values.whole(word).orElse(0L);
        if (node < last && other < last && (other == node || !lists(neighbours, other, node))) {
          return false;
        }
      }
    }
    return neighbours.size() > 3;
  }

  private static boolean lists(Map<Long, List<String>> neighbours, long node, long neighbour) {
    return neighbours.getOrDefault(node, List.of()).contains(Long.toString(neighbour));
  }

  /** Whether the rows could be those of an adjacency list, which start with a node each. */
  private static boolean startsWithNodes(List<FirstLines.Line> lines) {
    Stream<String> starts =
        lines.stream().skip(1).map(line -> WORDS.splitToList(line.text()).get(0));
    return starts.distinct().count() == lines.size() - 1;
  }

  /** An empty line is a node too, and a comment is none. */
  private static Map<Long, List<String>> rowsByNode(FirstLines head, List<FirstLines.Line> lines) {
    long header = lines.get(0).number();
    List<Long> comments =
        Stream.concat(
                head.allComments().stream(),
                head.lines().stream().filter(line -> line.text().startsWith("%")))
            .map(FirstLines.Line::number)
            .filter(number -> number > header)
            .toList();
    Map<Long, List<String>> rows = new HashMap<>();
    for (FirstLines.Line line : lines.subList(1, lines.size())) {
      long commentsAbove = comments.stream().filter(number -> number < line.number()).count();
      rows.put(line.number() - header - commentsAbove, WORDS.splitToList(line.text()));
    }
    return rows;
  }

  /** The rows without the sizes and weights that the header announces. */
  private static Map<Long, List<String>> neighbours(Map<Long, List<String>> rows, Matcher header) {
    int format = Integer.parseInt(Objects.requireNonNullElse(header.group(3), "0"));
    int constraints = Integer.parseInt(Objects.requireNonNullElse(header.group(4), "1"));
    int first = format / 100 + format / 10 % 10 * Math.max(1, constraints);
    return Map.copyOf(
        Maps.transformValues(
            rows,
            row ->
                IntStream.iterate(first, at -> at < row.size(), at -> at + 1 + format % 10)
                    .mapToObj(row::get)
                    .toList()));
  }

  /**
   * Lines of one node and perhaps a weight, below lines that would else be comments of one word.
   */
  private static boolean isLgl(FirstLines head, GuessReport report) {
    List<String> comments = head.allComments().stream().map(FirstLines.Line::text).toList();
    List<String> sources =
        comments.stream()
            .filter(LGL_SOURCE.asMatchPredicate())
            .map(line -> line.substring(2))
            .toList();
    if (head.comments().isEmpty()
        || sources.size() < 2
        || sources.size() < comments.size()
        || head.allComments().size() == head.comments().size()) {
      return false;
    }
    List<List<String>> rows =
        head.lines().stream().map(line -> WORDS.splitToList(line.text())).toList();
    if (!rows.stream()
        .allMatch(row -> row.size() == 1 || (row.size() == 2 && Sample.isNumber(row.get(1))))) {
      return false;
    }
    boolean recur = rows.stream().anyMatch(row -> sources.contains(row.get(0)));
    boolean pairs =
        rows.stream()
            .allMatch(row -> row.size() == 2 && row.stream().allMatch(ColumnProfile::isWhole));
    if (pairs
        ? !sources.stream().allMatch(ColumnProfile::isWhole)
        : !recur && rows.stream().anyMatch(row -> row.get(0).matches(".+[,;|:].+"))) {
      return false;
    }
    if (pairs || (!recur && rows.stream().allMatch(row -> row.size() == 2))) {
      throw report.refusal(
          "has lines with # and one word among its rows; if each is the source of the rows below it, add --format lgl, and if they are comments, --format edges");
    }
    return true;
  }
}
