package io.girank.input.read;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.name.Span;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.Limits;
import io.girank.input.decode.Lines;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.TripleSink;
import io.girank.input.parse.rdf.Literals;
import io.girank.input.select.PredicateFilter;
import io.girank.input.unpack.SqlRows;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the rows of each kind of side file. */
final class SideTables {
  private static final Pattern NAME_HEADER = Pattern.compile("(?i)names?|seeds?|nodes?");

  /** The preference of a value with no language. */
  static final int UNTAGGED = 2;

  private SideTables() {}

  /** The subject and text of each literal with one of the predicates. */
  static void literals(OpenPiece file, List<String> predicates, String language, LabelSink values)
      throws IOException {
    PredicateFilter filter = new PredicateFilter(predicates, List.of(), NodeNaming.NONE);
    file.parseTriples(
        new TripleSink() {
          @Override
          public boolean wants(Span predicate) {
            return filter.passes(predicate);
          }

          @Override
          public void triple(Span subject, Span predicate, Span object, boolean literal) {
            if (literal) {
              String text = object.toString();
              values.accept(
                  subject.toString(),
                  Literals.lexicalForm(text),
                  preference(text.substring(text.lastIndexOf('"') + 1), language));
            }
          }
        },
        true);
    file.readAll();
  }

  private static int preference(String suffix, String language) {
    if (!suffix.startsWith("@")) {
      return UNTAGGED;
    }
    String tag = suffix.substring(1);
    return tag.equals(language)
        ? 0
        : tag.startsWith(language + "-") || language.startsWith(tag + "-") ? 1 : UNTAGGED + 1;
  }

  /** A name and a value per row. Between spaces, the value is the rest of the row. */
  static void values(OpenPiece file, boolean valueIsName, BiConsumer<String, String> values)
      throws IOException {
    TableDialect table = file.table();
    int valueColumn = table.columns().get(1);
    boolean rest =
        table.separator() == Separator.SPACES
            && (table.header().isEmpty() || valueColumn == table.width() - 1);
    Rows rows = Rows.ofWholeFile(file.lines(), table, file.report());
    if (!valueIsName) {
      rows.withOptionalValues();
    }
    Span name = new Span();
    while (rows.next()) {
      if (rows.name(table.columns().get(0), name).length() == 0 || rows.size() <= valueColumn) {
        rows.reject("expected a name and a value");
      } else if (!rest && table.separator() != Separator.TAB && rows.tooWide()) {
        rows.rejectAsTooWide();
      } else {
        String value =
            rest
                ? IntStream.range(valueColumn, rows.size())
                    .mapToObj(rows::text)
                    .collect(Collectors.joining(" "))
                : rows.text(valueColumn);
        if (valueIsName) {
          Limits.checkName(Span.of(value), file.report(), rows.number());
        }
        values.accept(name.toString(), value);
      }
    }
  }

  static void shares(OpenPiece file, BiConsumer<String, double[]> shares) throws IOException {
    List<Integer> columns = file.table().columns();
    Rows rows = Rows.ofWholeFile(file.lines(), file.table(), file.report()).withOptionalValues();
    Span name = new Span();
    while (rows.next()) {
      double[] counts =
          columns.stream()
              .skip(1)
              .mapToDouble(c -> rows.text(c).isEmpty() ? 0 : rows.value(c))
              .toArray();
      if (rows.name(columns.get(0), name).length() == 0 || rows.size() < 2) {
        rows.reject("expected a name and its counts");
      } else if (rows.tooWide()) {
        rows.rejectAsTooWide();
      } else if (!Arrays.stream(counts).allMatch(count -> count >= 0 && Double.isFinite(count))) {
        rows.reject("a count is not a number from 0 up, without thousands separators");
      } else {
        shares.accept(name.toString(), counts);
      }
    }
  }

  /** A table of one column. Commas and spaces are part of a name; a tab ends it. */
  static void names(OpenPiece file, Consumer<String> names) throws IOException {
    Rows rows = new Rows(file.lines(), file.table(), file.report());
    Span span = new Span();
    for (boolean first = true; rows.next(); first = false) {
      String name = rows.name(0, span).toString();
      if (first && file.table().header().isEmpty() && NAME_HEADER.matcher(name).matches()) {
        file.report().notice("starts with '" + name + "', which is taken for a header");
      } else if (name.isEmpty()) {
        rows.reject("expected a name in the first column");
      } else {
        names.accept(name);
      }
    }
  }

  static void addresses(OpenPiece file, Consumer<String> addresses) throws IOException {
    Rows rows = Rows.ofWholeFile(file.lines(), file.table(), file.report());
    Span span = new Span();
    while (rows.next()) {
      if (rows.name(file.table().columns().get(0), span).length() == 0) {
        rows.reject("expected a web address");
      } else {
        addresses.accept(span.toString());
      }
    }
  }

  static void lines(OpenPiece file, ObjLongConsumer<String> consumer) throws IOException {
    if (file.table().quoting() == Quoting.SQL) {
      sqlLines(file, consumer);
      return;
    }
    Lines lines = file.lines();
    while (lines.next()) {
      if (lines.valid()) {
        consumer.accept(lines.text(), lines.number());
      } else {
        lines.reject(Lines.INVALID);
      }
    }
    file.report().count(InputCounts.LINES, lines.number());
  }

  /** Each row of a query as a line, with tabs between its cells. */
  private static void sqlLines(OpenPiece file, ObjLongConsumer<String> consumer)
      throws IOException {
    Rows rows = new Rows(file.lines(), file.table(), file.report());
    while (rows.next()) {
      String line =
          IntStream.range(0, rows.size()).mapToObj(rows::text).collect(Collectors.joining("\t"));
      consumer.accept(line.replaceAll("[\r\n]+", " "), rows.number() - SqlRows.PREAMBLE_LINES);
    }
  }
}
