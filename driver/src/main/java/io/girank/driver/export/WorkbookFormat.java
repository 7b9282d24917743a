package io.girank.driver.export;

import io.girank.engine.BadInputException;
import io.girank.input.decode.Excerpt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** An Excel workbook. Text goes into text cells, which are never formulas. */
record WorkbookFormat(int sheetRows, Consumer<String> notices) implements FileFormat {
  /** Excel's rows, less one for the header. */
  static final int SHEET_ROWS = (1 << 20) - 1;

  private static final int MAX_COLUMNS = 1 << 14;
  private static final int MAX_CHARS = Short.MAX_VALUE;
  private static final int ROWS_PER_FLUSH = 1000;
  private static final String WAY_OUT = "; export to .csv or .parquet instead.";

  /** What XML cannot hold, and what would pass for Excel's escape of it. */
  private static final Pattern ESCAPED =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x{fffe}\\x{ffff}]|_(?=x\\p{XDigit}{4}_)");

  @Override
  public long write(Table table, OutputStream out) throws IOException {
    if (table.columns().size() > MAX_COLUMNS) {
      throw new BadInputException("The result has more than Excel's 16,384 columns" + WAY_OUT);
    }
    Workbook book = new Workbook(out, "girank", null);
    Sheets sheets = new Sheets(book, table.header());
    long rows = table.rows().forEach(sheets::add);
    book.finish();
    if (sheets.count > 1) {
      notices.accept("The rows pass Excel's limit, so they fill " + sheets.count + " sheets.");
    }
    return rows;
  }

  /** Fills one sheet after another. */
  private final class Sheets {
    private final Workbook book;
    private final List<String> header;
    private Worksheet sheet;
    private int count;
    private int filled;

    Sheets(Workbook book, List<String> header) {
      this.book = book;
      this.header = header;
      this.sheet = start(book, ++count, header);
    }

    void add(List<Object> cells) throws IOException {
      if (filled == sheetRows) {
        sheet.finish();
        sheet = start(book, ++count, header);
        filled = 0;
      }
      put(sheet, ++filled, cells);
      if (filled % ROWS_PER_FLUSH == 0) {
        sheet.flush();
      }
    }
  }

  private static Worksheet start(Workbook book, int number, List<String> header) {
    Worksheet sheet = book.newWorksheet(number == 1 ? "result" : "result " + number);
    sheet.freezePane(0, 1);
    put(sheet, 0, header);
    return sheet;
  }

  private static void put(Worksheet sheet, int row, List<?> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Number number && isExact(number)) {
        sheet.value(row, column, number);
      } else if (!cell.toString().isEmpty()) {
        sheet.value(row, column, text(cell.toString()));
      }
    }
  }

  /** Excel has no infinity, and keeps 15 digits of a whole number. Such cells go in as text. */
  private static boolean isExact(Number number) {
    return number instanceof Double real
        ? Double.isFinite(real)
        : Math.abs(number.doubleValue()) < 1e15;
  }

  private static String text(String cell) {
    if (cell.length() > MAX_CHARS) {
      throw new BadInputException(
          "'"
              + Excerpt.of(cell)
              + "' has more than the 32,767 characters of an Excel cell"
              + WAY_OUT);
    }
    return ESCAPED
        .matcher(cell)
        .replaceAll(
            found ->
                "_x" + HexFormat.of().withUpperCase().toHexDigits(found.group().charAt(0)) + "_");
  }
}
