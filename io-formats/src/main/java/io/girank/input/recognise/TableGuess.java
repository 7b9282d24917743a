package io.girank.input.recognise;

import io.girank.input.Format;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.TableDialect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's separator, header and decimal mark. */
final class TableGuess {
  private static final int MAX_TITLES = 20;
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");
  private static final Pattern FRACTION = Pattern.compile("\\d++[.,]\\d++([eE][+-]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final FirstLines head;
  private final Hints hints;
  private final GuessReport report;
  private final List<Sample> samples = new ArrayList<>();
  private long preamble;

  /**
   * A table whose columns have no roles yet.
   *
   * @param data the first rows below the header
   * @param guessedHeader whether the header was told from data by its looks alone
   */
  record Shape(TableDialect table, Sample data, boolean guessedHeader) {
    List<String> header() {
      return table.header();
    }

    /** The first columns. */
    List<ColumnProfile> columns(int most) {
      return IntStream.range(0, Math.min(table.width(), most)).mapToObj(data::column).toList();
    }

    /** Whether there is a header, and its {@link HeaderWords#plain} cell fits a pattern. */
    boolean calls(int column, String pattern) {
      return !header().isEmpty() && HeaderWords.plain(header().get(column)).matches(pattern);
    }

    FileSchema schema(Format format, Encoding encoding, List<Integer> used, RowMeaning meaning) {
      TableDialect read = table.withColumns(List.copyOf(used));
      return new FileSchema(format, encoding, read, Numbering.NONE, meaning);
    }

    String headerText() {
      return "'" + Excerpt.of(String.join(", ", header())) + "'";
    }
  }

  /** {@code names} says that the cells are names, and not free text. */
  TableGuess(FirstLines head, Hints hints, boolean names, GuessReport report) {
    this.head = head;
    this.hints = hints;
    this.report = report;
    List<FirstLines.Line> lines = head.lines();
    Optional<Separator> named = hints.separator();
    Matcher declared = SEP_LINE.matcher(lines.get(0).text());
    if (declared.matches() && !hints.sqlRows()) {
      preamble = lines.get(0).number();
      lines = lines.subList(1, lines.size());
      named = named.or(() -> Optional.of(declaredSeparator(declared.group(1).charAt(0))));
    }
    String text = head.text();
    boolean guessesQuotes = names && hints.quoting().isEmpty();
    Quoting quoting = hints.quoting().orElse(Quoting.DOUBLE);
    for (Separator separator : Separator.values()) {
      boolean occurs = separator == Separator.SPACES || text.indexOf(separator.character()) >= 0;
      if (named.map(separator::equals).orElse(occurs)) {
        samples.add(
            guessesQuotes
                ? QuoteGuess.cut(lines, separator)
                : Sample.cut(lines, separator, quoting));
      }
    }
  }

  private Separator declaredSeparator(char character) {
    return Arrays.stream(Separator.values())
        .filter(separator -> separator.character() == character && character != ':')
        .findFirst()
        .orElseThrow(
            () -> report.refusal("declares a separator that girank does not read; save it as CSV"));
  }

  FirstLines head() {
    return head;
  }

  /** The lines as the likeliest separator cuts them. */
  Sample likeliest() {
    return SeparatorGuess.best(samples, 2);
  }

  /** Rows of any length, which have a header only if the user says so. */
  Shape adjacency() {
    Sample sample = likeliest();
    int header = hints.header().orElse(false) && !sample.rows().isEmpty() ? 0 : -1;
    return shape(sample, header, 1, false);
  }

  /**
   * @param least how many columns the table needs
   * @param known whether a row's words name the columns that are needed
   */
  Shape find(int least, Predicate<List<String>> known) {
    if (hints.sqlRows()) {
      Shape shape = shape(samples.get(0), 0, least, false);
      if (shape.header().size() < least) {
        throw report.refusal(
            "has only the columns " + shape.headerText() + "; select at least " + least);
      }
      return shape;
    }
    int headerRows = hints.header().orElse(true) ? MAX_TITLES : 0;
    for (int index = 0; index < headerRows; index++) {
      for (Sample sample : samples) {
        if (index < sample.rows().size()
            && known.test(sample.rows().get(index).cells())
            && fitsAsHeader(sample, index, least)) {
          return shape(sample, index, least, false);
        }
      }
    }
    Sample sample = SeparatorGuess.best(samples, least);
    if (hints.header().isEmpty() && !head.comments().isEmpty()) {
      Optional<Shape> commented = belowComment(sample, least, known);
      if (commented.isPresent()) {
        return commented.get();
      }
    }
    for (int index = 0; index < Math.min(headerRows, sample.rows().size()); index++) {
      Sample.Row row = sample.rows().get(index);
      if (row.filled() >= least && row.cells().size() >= sample.below(index).width(least) - 1) {
        boolean told = hints.header().isPresent();
        if (told || HeaderWords.looksLikeHeader(row, sample.below(index))) {
          return shape(sample, index, least, !told);
        }
        if (sample.separator() != Separator.SPACES || row.filled() == sample.width(least)) {
          break;
        }
      }
    }
    return shape(sample, -1, least, false);
  }

  /** A table with no header, less its first row. */
  Shape belowFirstRow(Shape shape) {
    Sample data = shape.data().below(0);
    return new Shape(table(data, List.of(), 2, shape.data().rows().get(0).lastLine()), data, false);
  }

  /** The last comment above the rows can be their header. */
  private Optional<Shape> belowComment(Sample sample, int least, Predicate<List<String>> known) {
    String comment = head.comments().get(head.comments().size() - 1).replaceFirst("^[#%]+\\s*", "");
    List<FirstLines.Line> line = List.of(new FirstLines.Line(0, comment, 0));
    return Stream.of(sample.separator(), Separator.SPACES)
        .flatMap(separator -> Sample.cut(line, separator, Quoting.DOUBLE).rows().stream())
        .filter(row -> row.cells().size() == sample.width(least) && known.test(row.cells()))
        .findFirst()
        .map(row -> table(sample, row.cells(), least, sample.rows().get(0).line() - 1))
        .map(table -> new Shape(table, sample, false));
  }

  /** A title can hold a header's words, and so can a row in the midst of the data. */
  private static boolean fitsAsHeader(Sample sample, int index, int least) {
    Sample.Row header = sample.rows().get(index);
    Sample data = sample.below(index);
    long dataAbove =
        sample.rows().stream().limit(index).filter(row -> row.filled() == header.filled()).count();
    boolean lenient =
        sample.separator() != Separator.SPACES && !HeaderWords.resembles(header.cells(), sample);
    return dataAbove < (lenient ? 3 : 1)
        && (data.rows().isEmpty()
            || (sample.separator() == Separator.SPACES
                ? data.share(row -> row.filled() == header.filled()) >= 0.3
                    || namesRows(header.cells(), data)
                : data.width(least) > 0));
  }

  private Shape shape(Sample sample, int headerIndex, int least, boolean guessed) {
    Sample data = sample.below(headerIndex);
    List<String> header = List.of();
    if (headerIndex >= 0) {
      header = sample.rows().get(headerIndex).cells();
      preamble = sample.rows().get(headerIndex).lastLine();
      if (namesRows(header, data)) {
        header = Stream.concat(Stream.of(""), header.stream()).toList();
      }
      if (headerIndex > 0) {
        report.assume(
            "has its header on line " + preamble + ", so the lines above are skipped as a title");
      }
    } else if (!data.rows().isEmpty() && data.broken() == 0) {
      preamble = data.rows().get(0).line() - 1;
    }
    return new Shape(table(data, header, least, preamble), data, guessed);
  }

  /** R writes a name before each row, and no cell for it in the header. */
  private static boolean namesRows(List<String> header, Sample data) {
    int width = header.size() + 1;
    return data.rows().size() > 1
        && data.share(row -> row.cells().size() == width && row.length() == width) == 1
        && data.column(0).isUnique()
        && data.column(0).content == ColumnProfile.Content.WHOLE;
  }

  private TableDialect table(Sample data, List<String> header, int least, long preambleLines) {
    int width = header.isEmpty() ? data.width(least) : header.size();
    boolean percent = head.percentComments();
    DecimalMark mark = decimalMark(data);
    return new TableDialect(
        data.separator(), data.quoting(), percent, mark, preambleLines, header, width, List.of());
  }

  /** Semicolon files have decimal commas and others points, unless a number shows otherwise. */
  static DecimalMark decimalMark(Sample data) {
    List<String> telling =
        data.cells()
            .filter(cell -> FRACTION.matcher(cell).matches() && !THOUSANDS.matcher(cell).matches())
            .toList();
    boolean commas =
        telling.isEmpty() || data.quoting() == Quoting.SQL
            ? data.separator() == Separator.SEMICOLON
            : telling.stream().anyMatch(cell -> cell.contains(","));
    return commas ? DecimalMark.COMMA : DecimalMark.POINT;
  }
}
