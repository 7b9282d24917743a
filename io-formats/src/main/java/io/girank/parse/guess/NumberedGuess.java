package io.girank.parse.guess;

import io.girank.parse.Format;
import io.girank.parse.table.DecimalMark;
import io.girank.parse.table.Numbering;
import io.girank.parse.table.Separator;
import io.girank.parse.table.Table;
import io.girank.parse.text.Encoding;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the declarations at the top of pairs and Matrix Market files. */
final class NumberedGuess {
  private static final Pattern COUNT = Pattern.compile("\\s*(\\d{1,18})[\\s,;]*");
  private static final Pattern NUMBERS = Pattern.compile("\\s*\\d++[\\s,;]++\\d[\\d\\s,;]*+");
  private static final Pattern SIZE =
      Pattern.compile("\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,18})\\s*");
  private static final Pattern BANNER =
      Pattern.compile(
          "%%matrixmarket\\s+matrix\\s+coordinate\\s+(real|double|integer|pattern)"
              + "\\s+(general|symmetric)\\s*");

  private final Head head;
  private final Encoding encoding;
  private final Findings findings;
  private final Head.Line first;

  NumberedGuess(Head head, Encoding encoding, Findings findings) {
    this.head = head;
    this.encoding = encoding;
    this.findings = findings;
    this.first = head.lines().get(0);
  }

  /** A lone number, then mostly lines of several. */
  static boolean looksLikePairs(Head head) {
    List<Head.Line> lines = head.lines();
    return COUNT.matcher(lines.get(0).text()).matches()
        && lines.stream().filter(line -> NUMBERS.matcher(line.text()).matches()).count() * 2
            >= lines.size() - 1;
  }

  Layout pairs(Hints hints) {
    Matcher count = COUNT.matcher(first.text());
    if (!count.matches()) {
      throw findings.fatal(
          first.number(),
          "expected the number of pages on a line of its own; or use --format edges");
    }
    String text = head.text();
    Separator separator =
        text.contains(";")
            ? Separator.SEMICOLON
            : text.contains(",") ? Separator.COMMA : Separator.SPACES;
    return layout(
        Format.PAIRS,
        hints.separator().orElse(separator),
        List.of(0, 1),
        new Numbering(Long.parseLong(count.group(1)), 0, false));
  }

  Layout matrix(boolean weighted) {
    Matcher banner = BANNER.matcher(head.banner().toLowerCase(Locale.ROOT));
    if (!banner.matches()) {
      throw findings.refusal(
          "is not a Matrix Market file that girank reads; its first line must be '%%MatrixMarket"
              + " matrix coordinate', then real, integer or pattern, then general or symmetric");
    }
    Matcher size = SIZE.matcher(first.text());
    if (!size.matches() || Long.parseLong(size.group(1)) != Long.parseLong(size.group(2))) {
      throw findings.fatal(
          first.number(), "expected the rows, columns and entries of a square matrix");
    }
    boolean valued = !banner.group(1).equals("pattern");
    if (weighted && !valued) {
      throw findings.refusal("is a pattern matrix, which has no weights; leave out --weighted");
    }
    if (valued && !weighted) {
      findings.assume(LinkColumns.UNUSED_WEIGHTS);
    }
    return layout(
        Format.MATRIX_MARKET,
        Separator.SPACES,
        weighted ? List.of(0, 1, 2) : List.of(0, 1),
        new Numbering(
            Long.parseLong(size.group(1)),
            Long.parseLong(size.group(3)),
            banner.group(2).equals("symmetric")));
  }

  private Layout layout(
      Format format, Separator separator, List<Integer> columns, Numbering numbering) {
    if (numbering.nodes() > Integer.MAX_VALUE) {
      throw findings.fatal(
          first.number(),
          "more nodes are declared than the limit of 2,147,483,647; check the number");
    }
    Table table =
        new Table(
            separator,
            head.percentComments(),
            DecimalMark.POINT,
            first.number(),
            List.of(),
            0,
            columns);
    return new Layout(format, encoding, table, numbering);
  }
}
