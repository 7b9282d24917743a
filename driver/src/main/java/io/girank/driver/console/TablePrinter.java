package io.girank.driver.console;

import static io.girank.output.Sentences.format;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.output.Tsv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** A result: exact TSV when piped, written as it comes; an aligned table on a screen. */
public final class TablePrinter implements AutoCloseable {
  private final Terminal terminal;
  private final List<String[]> rows = new ArrayList<>();
  private final BitSet rightAligned = new BitSet();

  /** Starts a table; it has no header row if {@code header} is empty. */
  public TablePrinter(Terminal terminal, List<String> header) {
    this.terminal = terminal;
    if (!header.isEmpty()) {
      row(header);
    }
  }

  /** Adds a row of text and numbers, not yet escaped. */
  public void row(List<?> cells) {
    String[] row = new String[cells.size()];
    for (int i = 0; i < row.length; i++) {
      Object cell = cells.get(i);
      rightAligned.set(i, cell instanceof Integer || cell instanceof Long);
      row[i] = cell instanceof Double number ? number(number) : Tsv.escape(cell.toString());
    }
    escapedRow(row);
  }

  /** Adds a row whose cells are escaped already. */
  public void escapedRow(String[] row) {
    if (terminal.outIsScreen()) {
      Arrays.setAll(row, i -> Terminal.harmless(row[i]));
      rows.add(row);
    } else {
      terminal.out().writeBytes((String.join("\t", row) + "\n").getBytes(UTF_8));
    }
  }

  private String number(double number) {
    return terminal.outIsScreen() ? format("%.6g", number) : Tsv.number(number);
  }

  @Override
  public void close() {
    int[] widths = new int[rows.stream().mapToInt(row -> row.length).max().orElse(0)];
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        widths[i] = Math.max(widths[i], width(row[i]));
      }
    }
    for (String[] row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < row.length; i++) {
        String padding = " ".repeat(widths[i] - width(row[i]));
        line.add(rightAligned.get(i) ? padding + row[i] : row[i] + padding);
      }
      terminal.out().println(line.toString().stripTrailing());
    }
    terminal.out().flush();
  }

  /** Columns on a screen: none for a combining mark, two for East Asian letters and emoji. */
  private static int width(String text) {
    return text.codePoints()
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .map(c -> isWide(c) ? 2 : 1)
        .sum();
  }

  private static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xFF01 && c <= 0xFF60)
        || c >= 0x1F300;
  }
}
