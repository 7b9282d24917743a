package io.girank.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import com.google.common.collect.Streams;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Output;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Names;
import io.girank.engine.option.Option;
import io.girank.input.decode.Excerpt;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses and sorts a result's rows, by what its {@link Report} says of their columns. */
public final class ResultRows {
  private static final MathContext TIE = new MathContext(12);

  /** Scores equal to 12 digits go by name, so that rounding in the last bits changes no order. */
  private static final Comparator<Row> ORDER =
      ((Comparator<Row>) (a, b) -> compare(b.score, a.score)).thenComparing(Row::name, Names.ORDER);

  private final RunFolder run;
  private final Report report;
  private final int nameAt;
  private final int scoreAt;

  /** Takes a row. */
  public interface Sink {
    void accept(Row row) throws IOException;
  }

  ResultRows(RunFolder run) {
    this.run = run;
    this.report = run.report();
    this.nameAt = columns().indexOf(Output.Column.KIND) == 0 ? 1 : 0;
    this.scoreAt =
        report.order() == Output.Order.BY_SCORE ? columns().indexOf(Output.Column.SCORE) : -1;
  }

  /** None if the rows are paths. */
  public List<Output.Column> columns() {
    return report.columns();
  }

  public boolean hasKinds() {
    return nameAt > 0;
  }

  public boolean isRanking() {
    return scoreAt >= 0;
  }

  /** Whether each path starts with the number of its query. */
  public boolean areNumbered() {
    return !report.queries().isEmpty();
  }

  /** Every row, without holding them. Only paths come in order. */
  public void forEach(Sink sink) throws IOException {
    run.withLines(
        lines -> {
          while (lines.hasNext()) {
            sink.accept(parse(lines.next()));
          }
          return this;
        });
  }

  /** The first {@code count} rows of each kind, the kinds by name. */
  public List<Row> top(int count) throws IOException {
    int most = Math.max(0, count);
    return run.withLines(
        lines -> {
          Stream<Row> rows = Streams.stream(lines).map(this::parse);
          if (!isRanking() && report.order() != Output.Order.BY_NAME) {
            return rows.limit(most).toList();
          }
          Map<String, TopK<Row>> kinds = new TreeMap<>();
          rows.forEach(
              row -> kinds.computeIfAbsent(row.kind, kind -> new TopK<>(most, ORDER)).offer(row));
          return kinds.values().stream().flatMap(best -> best.sorted().stream()).toList();
        });
  }

  private Row parse(byte[] line) {
    return parse(new String(line, UTF_8));
  }

  /** A line of one of the part files. */
  public Row parse(String line) {
    if (columns().isEmpty()) {
      return new Row(this, "", "", 0, line);
    }
    // A row of distances can have thousands of cells, and most rows are never shown.
    int wanted = Math.min(columns().size(), Math.max(nameAt, scoreAt) + 2);
    String[] fields = line.split("\t", wanted);
    if (fields.length < wanted) {
      throw damaged(line);
    }
    double score = isRanking() ? (Double) cell(Output.Type.REAL, fields[scoreAt], line) : 0;
    return new Row(this, hasKinds() ? fields[0] : "", Tsv.unescape(fields[nameAt]), score, line);
  }

  private Object cell(Output.Type type, String field, String line) {
    try {
      return switch (type) {
        case TEXT -> Tsv.unescape(field);
        case WHOLE -> narrowed(Long.parseLong(field));
        case REAL -> NumberInput.parseDouble(field, true);
      };
    } catch (NumberFormatException e) {
      throw damaged(line);
    }
  }

  private static Number narrowed(long whole) {
    return whole == (int) whole ? (Number) (int) whole : (Number) whole;
  }

  private BadInputException damaged(String line) {
    return run.damaged("the row '" + Excerpt.of(line) + "' does not fit its columns");
  }

  /** What is not a number is less than any that is. */
  private static int compare(double a, double b) {
    if (a == b || Double.isNaN(a) || Double.isNaN(b)) {
      return Boolean.compare(Double.isNaN(b), Double.isNaN(a));
    }
    // Decimal rounding is slow, and matters only between close neighbours.
    boolean apart = Math.abs(a - b) >= 2e-11 * Math.max(Math.abs(a), Math.abs(b));
    return apart ? Double.compare(a, b) : new BigDecimal(a, TIE).compareTo(new BigDecimal(b, TIE));
  }

  /** A row, with what it is sorted by. What the result has no column for is empty or 0. */
  public record Row(ResultRows result, String kind, String name, double score, String line) {

    /** The fields as they are stored, still escaped. */
    public List<String> fields() {
      return List.of(line.split("\t", -1));
    }

    /** Text, a whole number or a {@code Double} for each column; or a path's {@link #fields}. */
    public List<Object> cells() {
      List<String> fields = fields();
      if (result.columns().isEmpty()) {
        return List.copyOf(fields);
      }
      if (fields.size() != result.columns().size()) {
        throw result.damaged(line);
      }
      return IntStream.range(0, fields.size())
          .mapToObj(i -> result.cell(result.columns().get(i).type(), fields.get(i), line))
          .toList();
    }

    /** The nodes that can have labels: the row's own, or those along a path. */
    public List<String> nodes() {
      if (!result.columns().isEmpty()) {
        boolean labelled =
            result.columns().get(result.nameAt).equals(Output.Column.NAME)
                && !kind.equals(Option.spelling(Kind.TAG))
                && !kind.equals(Option.spelling(Kind.USER));
        return labelled ? List.of(name) : List.of();
      }
      List<String> fields = fields();
      if (!result.report.queries().getOrDefault(fields.get(0), result.report).rowsNameNodes()) {
        return List.of();
      }
      return IntStream.range(result.areNumbered() ? 1 : 0, fields.size())
          .filter(field -> (fields.size() - field) % 2 == 1)
          .mapToObj(field -> Tsv.unescape(fields.get(field)))
          .toList();
    }

    @Override
    public String toString() {
      return line;
    }
  }
}
