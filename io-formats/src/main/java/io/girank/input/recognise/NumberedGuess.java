package io.girank.input.recognise;

import io.girank.engine.option.Values;
import io.girank.input.Format;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.TableDialect;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the declarations at the top of pairs and Matrix Market files. */
record NumberedGuess(FirstLines head, Encoding encoding, GuessReport report) {
  private static final Pattern COUNT = Pattern.compile("\\s*(\\d{1,18})[\\s,;]*");
  private static final Pattern NUMBERS = Pattern.compile("\\s*\\d++[\\s,;]++\\d[\\d\\s,;]*+");
  private static final Pattern SIZE =
      Pattern.compile("\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,18})\\s*");
  private static final Pattern BANNER =
      Pattern.compile(
          "%%?\\s*matrixmarket\\s+matrix\\s+coordinate\\s+(real|double|integer|pattern)"
              + "\\s+(general|symmetric)\\s*");

  private FirstLines.Line first() {
    return head.lines().get(0);
  }

  /** A lone number, then mostly lines of several. */
  static boolean looksLikePairs(FirstLines head) {
    List<FirstLines.Line> lines = head.lines();
    Matcher count = COUNT.matcher(lines.get(0).text());
    List<List<String>> rows =
        lines.stream()
            .skip(1)
            .filter(line -> NUMBERS.matcher(line.text()).matches())
            .map(line -> List.of(line.text().strip().split("[\\s,;]+")))
            .toList();
    if (!count.matches() || rows.size() * 2 < lines.size() - 1) {
      return false;
    }
    long pages = Long.parseLong(count.group(1));
    if (pages == 0) {
      return false;
    }
    if (rows.size() < 2
        || rows.size() < lines.size() - 1
        || rows.stream().map(List::size).distinct().count() > 1) {
      return true;
    }
    // With one link on each line, the number may count the links, or nodes from 1.
    LongSummaryStatistics ids =
        rows.stream()
            .flatMap(List::stream)
            .mapToLong(id -> Values.whole(id).orElse(Long.MAX_VALUE))
            .summaryStatistics();
    return rows.get(0).size() % 2 == 0
        && !(ids.getMax() == pages && ids.getMin() > 0)
        && !(head.isWhole()
            ? pages == rows.size() && ids.getMax() != pages - 1
            : ids.getMax() < pages / 4);
  }

  FileSchema pairs(Hints hints) {
    Matcher count = COUNT.matcher(first().text());
    if (!count.matches()) {
      throw report.fatal(
          first().number(),
          "expected the number of pages on a line of its own; or use --format edges");
    }
    String text = head.text();
    Separator separator =
        text.contains(";")
            ? Separator.SEMICOLON
            : text.contains(",") ? Separator.COMMA : Separator.SPACES;
    Numbering numbering = new Numbering(0, Long.parseLong(count.group(1)), 0);
    return layout(
        Format.PAIRS, hints.separator().orElse(separator), List.of(0, 1), numbering, false);
  }

  FileSchema matrix(boolean weighted) {
    Matcher banner = BANNER.matcher(head.banner().toLowerCase(Locale.ROOT));
    if (!banner.matches()) {
      throw report.refusal(
          "is not a Matrix Market file that girank reads; its first line must be '%%MatrixMarket"
              + " matrix coordinate', then real, integer or pattern, then general or symmetric");
    }
    Matcher size = SIZE.matcher(first().text());
    if (!size.matches() || Long.parseLong(size.group(1)) != Long.parseLong(size.group(2))) {
      throw report.fatal(
          first().number(), "expected the rows, columns and entries of a square matrix");
    }
    boolean valued = !banner.group(1).equals("pattern");
    if (weighted && !valued) {
      throw report.refusal("is a pattern matrix, which has no weights; leave out --weighted");
    }
    if (valued && !weighted) {
      report.assume(LinkColumns.UNUSED_WEIGHTS);
    }
    return layout(
        Format.MATRIX_MARKET,
        Separator.SPACES,
        weighted ? List.of(0, 1, 2) : List.of(0, 1),
        new Numbering(1, Long.parseLong(size.group(1)), Long.parseLong(size.group(3))),
        banner.group(2).equals("symmetric"));
  }

  private FileSchema layout(
      Format format,
      Separator separator,
      List<Integer> columns,
      Numbering numbering,
      boolean symmetric) {
    if (numbering.nodes() > Integer.MAX_VALUE) {
      throw report.fatal(
          first().number(),
          "more nodes are declared than the limit of 2,147,483,647; check the number");
    }
    TableDialect table =
        head.dialect(separator, Quoting.DOUBLE, DecimalMark.POINT, first().number())
            .withColumns(columns);
    return new FileSchema(
        format, encoding, table, numbering, RowMeaning.ofLinks(symmetric, Set.of()));
  }
}
