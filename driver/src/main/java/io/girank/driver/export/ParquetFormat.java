package io.girank.driver.export;

import com.google.common.io.CountingOutputStream;
import io.girank.engine.algorithm.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** A Parquet file. The cells after the end of a short path are null. */
final class ParquetFormat implements FileFormat {
  @Override
  public long write(Table table, OutputStream out) throws IOException {
    MessageType schema =
        new MessageType("result", table.columns().stream().map(ParquetFormat::type).toList());
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new Sink(new CountingOutputStream(out)))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .build()) {
      return table.rows().forEach(cells -> writer.write(group(schema, cells)));
    }
  }

  private static Type type(Output.Column column) {
    return switch (column.type()) {
      case TEXT ->
          Types.optional(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(column.name());
      case WHOLE -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
      case REAL -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
    };
  }

  private static Group group(MessageType schema, List<Object> cells) {
    Group group = new SimpleGroup(schema);
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Double real) {
        group.add(column, real.doubleValue());
      } else if (cell instanceof Number whole) {
        group.add(column, whole.longValue());
      } else {
        group.add(column, cell.toString());
      }
    }
    return group;
  }

  /** An open stream as the file that the writer asks for. */
  private record Sink(CountingOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getCount();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
