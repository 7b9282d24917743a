package io.girank.input.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file as a header and rows, with one row group in memory. Each field of a struct is a
 * column. A list shows its first element, unless the view spreads it over rows.
 */
public final class ParquetTable {
  private static final Pattern PANDAS_INDEX =
      Pattern.compile("__index_level_\\d+__|__null_dask_index__");
  private static final Set<CompressionCodecName> UNREAD_CODECS =
      Set.of(CompressionCodecName.BROTLI, CompressionCodecName.LZO, CompressionCodecName.LZ4);

  /**
   * A column.
   *
   * @param depth 0 for single values, 1 for lists, more for lists of lists
   */
  public record Column(String name, int depth) {}

  private final ParquetFileReader reader;
  private final MessageType schema;
  private final List<ColumnDescriptor> leaves;
  private final int spread;
  private List<ColumnReader> values = List.of();
  private List<String> row = List.of();
  private @Nullable PageReadStore group;
  private long rowsLeft;
  private boolean headerDue;

  private ParquetTable(Unpacking unpacking) throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .usePageChecksumVerification(true)
            .build();
    reader =
        unpacking.closing(ParquetFileReader.open(new ParquetSource(unpacking.channel()), options));
    schema = reader.getFileMetaData().getSchema();
    leaves =
        schema.getColumns().stream()
            .filter(leaf -> !PANDAS_INDEX.matcher(leaf.getPath()[0]).matches())
            .toList();
    spread = unpacking.file().view().spread();
    headerDue = !unpacking.file().view().lines() && reader.getRecordCount() > 0;
    double declared = 0;
    for (BlockMetaData block : reader.getRowGroups()) {
      for (ColumnChunkMetaData chunk : block.getColumns()) {
        declared += Math.max(chunk.getTotalUncompressedSize(), chunk.getTotalSize());
        if (UNREAD_CODECS.contains(chunk.getCodec())) {
          throw new UnpackingException(
              unpacking.file().name(),
              "has pages in " + chunk.getCodec() + "; write it again with snappy, zstd or gzip");
        }
      }
    }
    unpacking.checkDeclared(Math.max(declared, (double) reader.getRecordCount()));
  }

  public static List<Column> columns(StoredFile file, Configuration conf) throws IOException {
    try (Unpacking unpacking = new Unpacking(file, conf)) {
      return unpacking.attempt(Content.PARQUET, file, () -> new ParquetTable(unpacking).header());
    }
  }

  static InputStream text(Unpacking unpacking) throws IOException {
    return new TableText(new ParquetTable(unpacking)::next, unpacking.file().view());
  }

  private List<Column> header() {
    return leaves.stream()
        .map(leaf -> new Column(name(leaf), leaf.getMaxRepetitionLevel()))
        .toList();
  }

  private static String name(ColumnDescriptor leaf) {
    String name =
        String.join(".", leaf.getPath())
            .replaceAll("\\.(list\\.(element|item)|(bag\\.)?array)\\b", "");
    // Under the header 0,1 the link from 0 to 1 would pass for a repeat of the header.
    return name.matches("\\d+") ? "column_" + name : name;
  }

  private @Nullable List<String> next() throws IOException {
    if (headerDue) {
      headerDue = false;
      return header().stream().map(Column::name).toList();
    }
    if (spread >= 0 && !values.isEmpty() && values.get(spread).getCurrentRepetitionLevel() > 0) {
      row.set(spread, ParquetCells.take(values.get(spread)));
      return row;
    }
    while (rowsLeft == 0) {
      if (!nextGroup()) {
        return null;
      }
    }
    rowsLeft--;
    row = new ArrayList<>(values.size());
    for (int column = 0; column < values.size(); column++) {
      ColumnReader cells = values.get(column);
      row.add(ParquetCells.take(cells));
      while (column != spread && cells.getCurrentRepetitionLevel() > 0) {
        ParquetCells.take(cells);
      }
    }
    return row;
  }

  private boolean nextGroup() throws IOException {
    if (group != null) {
      group.close();
    }
    group = reader.readNextRowGroup();
    if (group == null) {
      return false;
    }
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            group,
            new GroupRecordConverter(schema).getRootConverter(),
            schema,
            reader.getFileMetaData().getCreatedBy());
    values = leaves.stream().map(store::getColumnReader).toList();
    rowsLeft = group.getRowCount();
    return true;
  }
}
