package io.girank.input.recognise;

import io.girank.engine.wire.Wire;
import io.girank.input.Format;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.TableDialect;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** All that a parser must know to start anywhere in a file. A side table's format is edges. */
public record FileSchema(
    Format format, Encoding encoding, TableDialect table, Numbering numbering, RowMeaning meaning) {
  public FileSchema(Format format, Encoding encoding, TableDialect table, Numbering numbering) {
    this(format, encoding, table, numbering, RowMeaning.PLAIN);
  }

  FileSchema withHeader(List<String> header) {
    return new FileSchema(
        format,
        encoding,
        new TableDialect(
            table.separator(),
            table.quoting(),
            false,
            table.decimalMark(),
            0,
            header,
            0,
            List.of()),
        numbering,
        meaning);
  }

  /** Whether reading can start at any line, quoted line breaks aside. */
  public boolean splittable() {
    return format.splittable() && encoding.splittable();
  }

  public void write(DataOutput out) throws IOException {
    out.writeUTF(format.name());
    out.writeUTF(encoding.charset().name());
    out.writeUTF(encoding.rule().name());
    out.writeUTF(table.separator().name());
    out.writeUTF(table.quoting().name());
    out.writeBoolean(table.percentComments());
    out.writeUTF(table.decimalMark().name());
    out.writeLong(table.preambleLines());
    Wire.writeStrings(out, table.header());
    out.writeInt(table.width());
    Wire.write(out, table.columns().stream().mapToInt(column -> column).toArray());
    out.writeLong(numbering.first());
    out.writeLong(numbering.nodes());
    out.writeLong(numbering.entries());
    meaning.write(out);
  }

  public static FileSchema read(DataInput in) throws IOException {
    return new FileSchema(
        Format.valueOf(in.readUTF()),
        new Encoding(Charset.forName(in.readUTF()), Encoding.Rule.valueOf(in.readUTF())),
        new TableDialect(
            Separator.valueOf(in.readUTF()),
            Quoting.valueOf(in.readUTF()),
            in.readBoolean(),
            DecimalMark.valueOf(in.readUTF()),
            in.readLong(),
            Wire.readStrings(in),
            in.readInt(),
            Arrays.stream(Wire.readInts(in)).boxed().toList()),
        new Numbering(in.readLong(), in.readLong(), in.readLong()),
        RowMeaning.read(in));
  }
}
