package io.girank.block;

import io.girank.engine.name.Kind;
import io.girank.engine.name.NameList;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.Writable;

/**
 * What a reader hands to a block, as the value of a Giraph edge from that block to itself.
 *
 * <p>A reader numbers the names of each block as it meets them. Those numbers hold for one epoch: a
 * split, or part of a large one. A row is the number of a node of this block followed by its
 * sources, each written as {@code number * blocks + block}.
 */
public final class Batch implements Writable {
  /** What a batch carries. */
  public enum Form {
    /** Some of the epoch's names that belong to this block, and the number of the first. */
    NAMES,
    /** Rows of a target and one source; weights unless all are 1. */
    LINKS,
    /**
     * Rows of a node and the two others of an assignment, in {@link Kind} order, packed into bits.
     */
    ASSIGNMENTS,
    /** Names and their earlier scores. */
    SCORES,
    /** Two names: a saved graph's folder, and the file in it that holds the whole block. */
    SAVED
  }

  /** The content, which is never changed and so can be kept while Giraph reuses the batch. */
  public record Content(
      Form form, long epoch, int blocks, NameList names, int[] rows, double[] values) {
    /** Ints per row. */
    public int width() {
      return form == Form.ASSIGNMENTS ? 3 : 2;
    }
  }

  private Content content;

  public Batch() {
    this(new Content(Form.NAMES, 0, 1, new NameList(), new int[0], new double[0]));
  }

  public Batch(Content content) {
    this.content = content;
  }

  /** A block's batches of the given forms, by epoch. */
  public static SortedMap<Long, List<Content>> byEpoch(
      Vertex<IntWritable, Block, Batch> block, Form... forms) {
    SortedMap<Long, List<Content>> epochs = new TreeMap<>();
    for (Edge<IntWritable, Batch> edge : block.getEdges()) {
      Content batch = edge.getValue().content;
      if (Arrays.asList(forms).contains(batch.form())) {
        epochs.computeIfAbsent(batch.epoch(), unused -> new ArrayList<>()).add(batch);
      }
    }
    return epochs;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeByte(content.form().ordinal());
    out.writeLong(content.epoch());
    out.writeInt(content.blocks());
    content.names().write(out);
    Wire.write(out, content.rows());
    Wire.write(out, content.values());
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    Form form = Form.values()[in.readByte()];
    long epoch = in.readLong();
    int blocks = in.readInt();
    NameList names = new NameList();
    names.readFields(in);
    content = new Content(form, epoch, blocks, names, Wire.readInts(in), Wire.readDoubles(in));
  }
}
