package io.girank.driver.export;

import static io.girank.output.Sentences.format;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import io.girank.input.Quoting;
import io.girank.output.Tsv;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** CSV or TSV, quoted as in RFC 4180, which spreadsheets and pandas expect of both. */
final class DelimitedFormat implements FileFormat {
  private final char separator;
  private final CharMatcher special;
  private final Consumer<String> notices;
  private long guarded;

  DelimitedFormat(char separator, Consumer<String> notices) {
    this.separator = separator;
    // Where Excel cuts CSV at semicolons, what follows one would start a cell.
    this.special = CharMatcher.anyOf("\"\n\r" + (separator == ',' ? ",;" : separator));
    this.notices = notices;
  }

  @Override
  public long write(Table table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    int width = table.columns().size();
    line(table.header(), width, text);
    long rows = table.rows().forEach(cells -> line(cells, width, text));
    text.flush();
    if (guarded > 0) {
      notices.accept(
          format(
              "An apostrophe was put before text that a spreadsheet would take for a formula (%,d in all); .xlsx and .parquet keep it as it is.",
              guarded));
    }
    return rows;
  }

  private void line(List<?> cells, int width, Writer text) throws IOException {
    for (int column = 0; column < width; column++) {
      text.write(column < cells.size() ? field(cells.get(column)) : "");
      text.write(column + 1 < width ? separator : '\n');
    }
  }

  private String field(Object cell) {
    if (!(cell instanceof String plain)) {
      return cell instanceof Double real ? Tsv.number(real) : cell.toString();
    }
    String text = Formulas.asText(plain);
    guarded += text.length() - plain.length();

    return special.matchesAnyOf(text) ? Quoting.doubleQuoted(text) : text;
  }
}
