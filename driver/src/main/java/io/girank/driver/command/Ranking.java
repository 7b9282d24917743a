package io.girank.driver.command;

import com.fasterxml.jackson.core.io.NumberInput;
import io.girank.name.Names;
import io.girank.output.RunFolder;
import io.girank.parse.Tsv;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The top of a finished ranking, best first. */
public final class Ranking {
  /** {@code kind} is empty outside folksonomies. */
  public record Row(String kind, String name, double score) {}

  private static final MathContext TIE = new MathContext(12);

  /** Scores equal to 12 digits go by name, so that rounding in the last bits changes no order. */
  static final Comparator<Row> ORDER =
      ((Comparator<Row>) (a, b) -> compare(b.score(), a.score()))
          .thenComparing(Row::name, Names.ORDER);

  private Ranking() {}

  /** The first {@code top} rows of each kind: resources, then tags, then users. */
  public static List<Row> top(RunFolder run, int top) throws IOException {
    Map<String, Best<Row>> kinds = new TreeMap<>();
    run.forEachRow(
        bytes -> {
          String row = bytes.toString();
          int first = row.indexOf('\t');
          int last = row.lastIndexOf('\t');
          String kind = first == last ? "" : row.substring(0, first);
          String name = Tsv.unescape(row.substring(first == last ? 0 : first + 1, last));
          kinds
              .computeIfAbsent(kind, unused -> new Best<>(top, ORDER))
              .offer(new Row(kind, name, NumberInput.parseDouble(row.substring(last + 1), true)));
        });
    return kinds.values().stream().flatMap(best -> best.sorted().stream()).toList();
  }

  private static int compare(double a, double b) {
    if (a == b) {
      return 0;
    }
    // Decimal rounding is slow, and matters only between close neighbours.
    boolean apart = Math.abs(a - b) > 2e-11 * Math.max(Math.abs(a), Math.abs(b));
    return apart ? Double.compare(a, b) : new BigDecimal(a, TIE).compareTo(new BigDecimal(b, TIE));
  }
}
