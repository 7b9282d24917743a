package io.girank.input.recognise;

import io.girank.input.Format;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.TableDialect;
import java.util.List;

/** All that a parser must know to start anywhere in a file. A side table's format is edges. */
public record FileSchema(
    Format format, Encoding encoding, TableDialect table, Numbering numbering, RowMeaning meaning) {
  public FileSchema(Format format, Encoding encoding, TableDialect table) {
    this(format, encoding, table, Numbering.NONE, RowMeaning.PLAIN);
  }

  /**
   * For a format that is not read as rows. A wiki's dump has the name of its table for a header.
   */
  public static FileSchema untabulated(Format format, Encoding encoding, String... header) {
    List<String> cells = List.of(header);
    TableDialect table =
        new TableDialect(
            Separator.TAB, Quoting.DOUBLE, false, DecimalMark.POINT, 0, cells, 0, List.of());
    return new FileSchema(format, encoding, table);
  }

  /** Whether reading can start at any line, quoted line breaks aside. */
  public boolean splittable() {
    return format.splittable() && encoding.splittable();
  }
}
