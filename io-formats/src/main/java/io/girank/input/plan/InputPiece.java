package io.girank.input.plan;

import io.girank.engine.saved.SavedGraph;
import io.girank.input.Format;
import io.girank.input.Separator;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.recognise.FileSchema;
import io.girank.input.recognise.Numbering;
import io.girank.input.unpack.Compression;
import io.girank.input.unpack.StoredFile;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapreduce.InputSplit;

/** A range of one file, with all that a worker must know to read it. */
public final class InputPiece extends InputSplit implements Writable {
  private int index;
  private StoredFile stored;
  private FileSchema schema;
  private String scope;
  private long start;
  private long end;
  private final List<String> hosts;

  /** A blank piece for {@link #readFields}. */
  public InputPiece() {
    this(0, new Path("/"), 0);
  }

  private InputPiece(int index, Path file, long length) {
    this(
        index,
        new StoredFile(file, length, Compression.NONE),
        new FileSchema(
            Format.EDGES, Encoding.STRICT, TableDialect.plain(Separator.TAB), Numbering.NONE),
        "",
        0,
        length,
        List.of());
  }

  static InputPiece saved(int index, Path file, long length) {
    return new InputPiece(index, file, length);
  }

  /** Whether this is a whole file of a saved graph. Its schema then means nothing. */
  public boolean isSaved() {
    return SavedGraph.owns(stored.path().getName());
  }

  InputPiece(
      int index,
      StoredFile stored,
      FileSchema schema,
      String scope,
      long start,
      long end,
      List<String> hosts) {
    this.index = index;
    this.stored = stored;
    this.schema = schema;
    this.scope = scope;
    this.start = start;
    this.end = end;
    this.hosts = hosts;
  }

  /** The piece's place among all pieces of the job, from 0. */
  public int index() {
    return index;
  }

  /** The number of stored bytes. */
  @Override
  public long getLength() {
    return end - start;
  }

  @Override
  public String[] getLocations() {
    return hosts.toArray(String[]::new);
  }

  public StoredFile stored() {
    return stored;
  }

  public FileSchema schema() {
    return schema;
  }

  /** How to read this piece's rows. Only a file's first piece has the preamble. */
  public TableDialect table() {
    return start == 0 ? schema.table() : schema.table().withPreamble(0);
  }

  /** A bookmark file's user, or the ending of a Turtle file's blank nodes. */
  public String scope() {
    return scope;
  }

  public long start() {
    return start;
  }

  public long end() {
    return end;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(index);
    stored.write(out);
    schema.write(out);
    Text.writeString(out, scope);
    out.writeLong(start);
    out.writeLong(end);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    index = in.readInt();
    stored = StoredFile.read(in);
    schema = FileSchema.read(in);
    scope = Text.readString(in);
    start = in.readLong();
    end = in.readLong();
  }

  @Override
  public String toString() {
    return stored.name() + ":" + start + "+" + getLength();
  }
}
