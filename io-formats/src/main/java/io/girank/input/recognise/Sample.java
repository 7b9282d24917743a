package io.girank.input.recognise;

import static java.util.Comparator.comparingInt;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import io.girank.engine.name.Span;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.Lines;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file's first lines, cut into rows by one separator.
 *
 * @param broken how many lines could not be cut
 */
record Sample(Separator separator, Quoting quoting, List<Row> rows, int broken) {
  static final int MAX_CELLS = 1000;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d[\\d.,]*+|[.,]\\d++)([eE][+-]?\\d++)?");

  /** A row, and the numbers of its first and last line. */
  record Row(long line, long lastLine, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is filled. */
    int length() {
      int length = cells.size();
      while (length > 0 && cells.get(length - 1).isEmpty()) {
        length--;
      }
      return length;
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  static Sample cut(List<FirstLines.Line> head, Separator separator, Quoting quoting) {
    ByteBuilder text = new ByteBuilder();
    head.forEach(line -> text.add(Span.of(line.text())).add('\n'));
    GuessReport silent = new GuessReport("");
    Lines lines =
        new Lines(
            new ByteArrayInputStream(text.bytes(), 0, text.length()), Encoding.STRICT, silent);
    Rows source = new Rows(lines, TableDialect.plain(separator, quoting), silent);
    List<Row> rows = new ArrayList<>();
    try {
      while (source.next()) {
        List<String> cells =
            IntStream.range(0, Math.min(source.size(), MAX_CELLS)).mapToObj(source::text).toList();
        int first = (int) source.number() - 1;
        int breaks =
            quoting == Quoting.SQL ? 0 : CharMatcher.is('\n').countIn(String.join("", cells));
        rows.add(new Row(head.get(first).number(), head.get(first + breaks).number(), cells));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Sample(separator, quoting, rows, silent.brokenLines());
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** The rows after the one at {@code index}. */
  Sample below(int index) {
    return new Sample(separator, quoting, rows.subList(index + 1, rows.size()), broken);
  }

  Stream<String> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }

  ColumnProfile column(int index) {
    return new ColumnProfile(index, rows.stream().map(row -> row.cell(index)).toList());
  }

  /** The share of rows that pass a test; 0 if there are none. */
  double share(Predicate<Row> test) {
    return (double) rows.stream().filter(test).count() / Math.max(1, rows.size() + broken);
  }

  /** The commonest number of cells among rows that have {@code least}; the lower of equals. */
  int width(int least) {
    Multiset<Integer> widths = TreeMultiset.create();
    rows.stream().map(row -> row.cells().size()).filter(size -> size >= least).forEach(widths::add);
    return widths.isEmpty() ? 0 : Collections.max(widths.elementSet(), comparingInt(widths::count));
  }

  /** Passes over the empty columns to the left of a table that does not start in cell A1. */
  int firstFilledColumn() {
    int first = 0;
    while (first + 2 < width(1) && !any(first, cell -> !cell.isEmpty())) {
      first++;
    }
    return first;
  }

  /** Whether a column holds numbers and nothing else. */
  boolean numeric(int column) {
    return any(column, Sample::isNumber)
        && !any(column, cell -> !cell.isEmpty() && !isNumber(cell));
  }

  boolean any(int column, Predicate<String> test) {
    return rows.stream().anyMatch(row -> test.test(row.cell(column)));
  }
}
