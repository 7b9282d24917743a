package io.girank.input;

import io.girank.parse.Format;
import io.girank.parse.guess.Layout;
import io.girank.parse.table.Numbering;
import io.girank.parse.table.Separator;
import io.girank.parse.table.Table;
import io.girank.parse.text.Encoding;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapreduce.InputSplit;

/** A range of one file, with all that a worker must know to read it. */
public final class InputPiece extends InputSplit implements Writable {
  private int index;
  private Stored stored;
  private Layout layout;
  private String scope;
  private long start;
  private long end;
  private final List<String> hosts;

  /** A blank piece for {@link #readFields}. */
  public InputPiece() {
    this(
        0,
        new Stored(new Path("/"), 0, Compression.NONE),
        new Layout(Format.EDGES, Encoding.STRICT, Table.plain(Separator.TAB), Numbering.NONE),
        "",
        0,
        0,
        List.of());
  }

  InputPiece(
      int index,
      Stored stored,
      Layout layout,
      String scope,
      long start,
      long end,
      List<String> hosts) {
    this.index = index;
    this.stored = stored;
    this.layout = layout;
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

  Stored stored() {
    return stored;
  }

  Layout layout() {
    return layout;
  }

  /** How to read this piece's rows. Only a file's first piece has the preamble. */
  Table table() {
    return start == 0 ? layout.table() : layout.table().withPreamble(0);
  }

  /** A bookmark file's user, or the ending of a Turtle file's blank nodes. */
  String scope() {
    return scope;
  }

  long start() {
    return start;
  }

  long end() {
    return end;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(index);
    Text.writeString(out, stored.path().toUri().toString());
    out.writeLong(stored.length());
    out.writeUTF(stored.compression().name());
    layout.write(out);
    Text.writeString(out, scope);
    out.writeLong(start);
    out.writeLong(end);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    index = in.readInt();
    stored =
        new Stored(
            new Path(URI.create(Text.readString(in))),
            in.readLong(),
            Compression.valueOf(in.readUTF()));
    layout = Layout.read(in);
    scope = Text.readString(in);
    start = in.readLong();
    end = in.readLong();
  }

  @Override
  public String toString() {
    return stored.name() + ":" + start + "+" + getLength();
  }
}
