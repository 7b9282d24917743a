package io.girank.path;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/** Records that a {@link Packer} wrote: a reader's links for a block, or paths between blocks. */
public final class Packet implements Writable {
  /** Never changed, so it can be kept while Giraph reuses the packet. */
  private byte[] bytes;

  /** The line of the query whose paths these are. */
  private int line;

  public Packet() {
    this(new byte[0]);
  }

  Packet(byte[] bytes) {
    this.bytes = bytes;
  }

  int line() {
    return line;
  }

  /** A packet of the same records, for the query on {@code line}. */
  Packet ofLine(int line) {
    Packet packet = new Packet(bytes);
    packet.line = line;
    return packet;
  }

  Unpacker open() {
    return new Unpacker(bytes);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(line);
    Wire.write(out, bytes, bytes.length);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    line = in.readInt();
    bytes = Wire.readBytes(in);
  }
}
