package io.girank.parse.guess;

import io.girank.job.Wire;
import io.girank.parse.Format;
import io.girank.parse.table.DecimalMark;
import io.girank.parse.table.Numbering;
import io.girank.parse.table.Separator;
import io.girank.parse.table.Table;
import io.girank.parse.text.Encoding;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** All that a parser must know to start anywhere in a file. A side table's format is edges. */
public record Layout(Format format, Encoding encoding, Table table, Numbering numbering) {
  /** Whether reading can start at any line, quoted line breaks aside. */
  public boolean splittable() {
    return format != Format.TURTLE && format != Format.BOOKMARKS && encoding.splittable();
  }

  public void write(DataOutput out) throws IOException {
    out.writeUTF(format.name());
    out.writeUTF(encoding.charset().name());
    out.writeUTF(encoding.rule().name());
    out.writeUTF(table.separator().name());
    out.writeBoolean(table.percentComments());
    out.writeUTF(table.decimalMark().name());
    out.writeLong(table.preambleLines());
    Wire.writeStrings(out, table.header());
    out.writeInt(table.width());
    Wire.write(out, table.columns().stream().mapToInt(column -> column).toArray());
    out.writeLong(numbering.nodes());
    out.writeLong(numbering.entries());
    out.writeBoolean(numbering.symmetric());
  }

  public static Layout read(DataInput in) throws IOException {
    return new Layout(
        Format.valueOf(in.readUTF()),
        new Encoding(Charset.forName(in.readUTF()), Encoding.Rule.valueOf(in.readUTF())),
        new Table(
            Separator.valueOf(in.readUTF()),
            in.readBoolean(),
            DecimalMark.valueOf(in.readUTF()),
            in.readLong(),
            Wire.readStrings(in),
            in.readInt(),
            Arrays.stream(Wire.readInts(in)).boxed().toList()),
        new Numbering(in.readLong(), in.readLong(), in.readBoolean()));
  }
}
