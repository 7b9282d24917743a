package io.girank.input.unpack;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.girank.engine.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.hadoop.conf.Configuration;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an Excel workbook. The library's XML parser reads no DTD and no external entity.
 */
public final class Workbooks {
  /** How XML holds a control character. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final Pattern FORMAT_LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|dd|mmm|d[-/.]m|m[-/.]d");
  private static final int ROWS_FOR_WIDTH = 200;

  private Workbooks() {}

  /** The names of the sheets, once the whole workbook is found sound. */
  public static List<String> sheets(StoredFile file, Configuration conf) throws IOException {
    try (Unpacking unpacking = new Unpacking(file, conf)) {
      byte[] bytes = unpacking.whole(unpacking.bytes());
      ZipMembers parts = new ZipMembers(unpacking, new SeekableInMemoryByteChannel(bytes));
      if (parts.has("xl/workbook.bin")
          || parts.has("word/document.xml")
          || parts.has("ppt/presentation.xml")) {
        throw new BadInputException(
            file.name()
                + " is an Office file, but no xlsx workbook; save its table as xlsx or CSV.");
      }
      parts.verify();
      return unpacking.attempt(
          Content.WORKBOOK,
          file,
          () -> open(unpacking, bytes).getSheets().map(Sheet::getName).toList());
    }
  }

  private static ReadableWorkbook open(Unpacking unpacking, byte[] bytes) throws IOException {
    // The library fails if it is asked for the formats of a workbook that has none.
    boolean styled =
        new ZipMembers(unpacking, new SeekableInMemoryByteChannel(bytes))
            .names().stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).contains("styles"));
    return unpacking.closing(
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, false)));
  }

  static InputStream text(Unpacking unpacking) throws IOException {
    TableView view = unpacking.file().view();
    return new TableText(new SheetRows(new StoredRows(unpacking), !view.lines()), view);
  }

  /**
   * The rows that a sheet stores. The library fails at a date in ISO form, so the rest then comes
   * from a copy in which those are text.
   */
  private static final class StoredRows extends AbstractIterator<Row> {
    private final Unpacking unpacking;
    private final byte[] bytes;
    private Iterator<Row> rows;
    private int given;
    private boolean copied;

    StoredRows(Unpacking unpacking) throws IOException {
      this.unpacking = unpacking;
      this.bytes = unpacking.whole(unpacking.bytes());
      this.rows = rowsOf(bytes);
    }

    private Iterator<Row> rowsOf(byte[] workbook) throws IOException {
      Stream<Row> stream =
          open(unpacking, workbook)
              .findSheet(unpacking.file().view().sheet())
              .orElseThrow()
              .openStream();
      unpacking.<Closeable>closing(stream::close);
      return stream.iterator();
    }

    @Override
    protected @Nullable Row computeNext() {
      try {
        Row row = rows.hasNext() ? rows.next() : endOfData();
        given++;
        return row;
      } catch (IllegalStateException unknownCellType) {
        if (copied) {
          throw unknownCellType;
        }
        copied = true;
        try {
          rows = rowsOf(IsoDateCells.asText(unpacking, bytes));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        Iterators.advance(rows, given);
        return computeNext();
      }
    }
  }

  /** A sheet's rows with the empty ones, which it does not store, so that line N is row N. */
  private static final class SheetRows implements TableText.RowSource {
    private final Iterator<Row> rows;
    private final int width;
    private @Nullable Row coming;
    private int number;

    /** With {@code padded}, rows are as wide as the first ones, as when a sheet is saved as CSV. */
    SheetRows(Iterator<Row> all, boolean padded) {
      List<Row> first = Lists.newArrayList(Iterators.limit(all, ROWS_FOR_WIDTH));
      this.width = padded ? first.stream().mapToInt(row -> cells(row).size()).max().orElse(0) : 0;
      this.rows = Iterators.concat(first.iterator(), all);
    }

    @Override
    public @Nullable List<String> next() {
      Row row = coming == null && rows.hasNext() ? rows.next() : coming;
      if (row == null) {
        return null;
      }
      coming = row.getRowNum() > ++number ? row : null;
      List<String> cells = coming == null ? cells(row) : new ArrayList<>();
      while (!cells.isEmpty() && cells.size() < width) {
        cells.add("");
      }
      return cells;
    }
  }

  private static List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    row.forEach(cell -> cells.add(cell == null ? "" : shown(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** A cell's value; of a formula, the stored one. An error such as #N/A is no name. */
  private static String shown(Cell cell) {
    Object value = cell.getValue();
    if (value == null || cell.getType() == CellType.ERROR || isFailedFormula(cell)) {
      return "";
    }
    if (value instanceof BigDecimal number) {
      if (cell.getType() == CellType.NUMBER && isDate(cell.getDataFormatString())) {
        LocalDateTime time = cell.asDate();
        return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time)
            .toString();
      }
      // Excel stores 0.1 with 17 digits.
      return TableText.number(
          number.scale() > 0 ? BigDecimal.valueOf(number.doubleValue()) : number);
    }
    String text = value.toString();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private static boolean isFailedFormula(Cell cell) {
    return cell.getType() == CellType.FORMULA
        && cell.getText().matches("#(N/A|NAME\\?|(REF|VALUE|NUM|NULL|DIV/0|SPILL|CALC)!)");
  }

  private static boolean isDate(@Nullable String format) {
    return format != null
        && DATE_FORMAT.matcher(FORMAT_LITERAL.matcher(format).replaceAll("")).find();
  }
}
