package io.girank.search.store;

import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.RandomAccessInput;

/**
 * The nodes' distance vectors, memory-mapped and read in place.
 *
 * <p>A distance is coded as hops + 1, or 0 for unreached. For each 64 seeds a row holds one long
 * per bit of the code (a plane), so that 64 seeds are compared at once. Up to two hops take two
 * planes: 256 bytes per node for 1,024 seeds.
 */
public final class DistanceFile implements Closeable {
  public static final String NAME = "seed-distances";

  private static final String CODEC = "GirankSeedDistances";

  private static final int VERSION = 1;

  private final IndexInput in;
  private final int planes;
  private final double[] weights;
  private final long rowsStart;

  /** Opens the file, which must be the one that was written with the index {@code id}. */
  DistanceFile(IndexInput in, byte[] id) throws IOException {
    this.in = in;
    CodecUtil.checksumEntireFile(in);
    CodecUtil.checkIndexHeader(in, CODEC, VERSION, VERSION, id, "");
    planes = in.readVInt();
    weights = new double[in.readVInt()];
    for (int seed = 0; seed < weights.length; seed++) {
      weights[seed] = 1.0 / Math.max(1, in.readVLong());
    }
    rowsStart = in.getFilePointer();
  }

  public int seeds() {
    return weights.length;
  }

  /** One over the seed's degree: to share a hub says less than to share a small page. */
  public double weight(int seed) {
    return weights[seed];
  }

  /** A view of one row at a time, for one thread. */
  public Row row() throws IOException {
    return new Row(
        in.randomAccessSlice(rowsStart, in.length() - rowsStart - CodecUtil.footerLength()),
        words(seeds()),
        planes);
  }

  private static int words(int seeds) {
    return (seeds + Long.SIZE - 1) / Long.SIZE;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** One node's vector. Sets of seeds are bit masks within a word of 64 seeds. */
  public static final class Row {
    private final RandomAccessInput rows;
    private final int planes;
    private final long[] bits;

    private Row(RandomAccessInput rows, int words, int planes) {
      this.rows = rows;
      this.planes = planes;
      bits = new long[words * planes];
    }

    /** Moves to a row; -1 stands for a node that no seed reached. */
    public Row load(long row) throws IOException {
      for (int i = 0; i < bits.length; i++) {
        bits[i] = row < 0 ? 0 : rows.readLong((row * bits.length + i) * Long.BYTES);
      }
      return this;
    }

    public int words() {
      return bits.length / planes;
    }

    public long reached(int word) {
      return bits[word * planes] | bits[word * planes + 1] | beyondTwo(word);
    }

    public long withinOne(int word) {
      return (bits[word * planes] ^ bits[word * planes + 1]) & ~beyondTwo(word);
    }

    public long withinTwo(int word) {
      return reached(word) & ~beyondTwo(word);
    }

    private long beyondTwo(int word) {
      long seeds = 0;
      for (int plane = 2; plane < planes; plane++) {
        seeds |= bits[word * planes + plane];
      }
      return seeds;
    }

    /** The nearest of some reached seeds: from the highest bit down, those with a 0 are kept. */
    public long nearest(int word, long seeds) {
      long nearest = seeds;
      for (int plane = planes - 1; plane >= 0; plane--) {
        long lower = nearest & ~bits[word * planes + plane];
        nearest = lower != 0 ? lower : nearest;
      }
      return nearest;
    }

    /** The distance of some seeds that are all equally far. */
    public int hops(int word, long seeds) {
      int code = 0;
      for (int plane = 0; plane < planes; plane++) {
        code |= (bits[word * planes + plane] & seeds) != 0 ? 1 << plane : 0;
      }
      return code - 1;
    }
  }

  /** Writes rows in the order in which they come. */
  public static final class Writer implements Closeable {
    private final IndexOutput out;
    private final int planes;
    private final long[] bits;
    private int rows;

    public Writer(Directory folder, byte[] id, long[] seedDegrees, int mostHops)
        throws IOException {
      planes = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(mostHops + 1));
      bits = new long[words(seedDegrees.length) * planes];
      out = folder.createOutput(NAME, IOContext.DEFAULT);
      CodecUtil.writeIndexHeader(out, CODEC, VERSION, id, "");
      out.writeVInt(planes);
      out.writeVInt(seedDegrees.length);
      for (long degree : seedDegrees) {
        out.writeVLong(degree);
      }
    }

    /** Returns the row's number, or -1 for a node that no seed reached, which takes no room. */
    public int add(int[] hops) throws IOException {
      long reached = 0;
      for (int word = 0; word < bits.length; word++) {
        int first = word / planes * Long.SIZE;
        int plane = word % planes;
        long seeds = 0;
        for (int seed = Math.min(hops.length, first + Long.SIZE) - 1; seed >= first; seed--) {
          seeds = seeds << 1 | ((hops[seed] + 1) >> plane & 1);
        }
        bits[word] = seeds;
        reached |= seeds;
      }
      if (reached == 0) {
        return -1;
      }
      for (long word : bits) {
        out.writeLong(word);
      }
      return rows++;
    }

    @Override
    public void close() throws IOException {
      try (out) {
        CodecUtil.writeFooter(out);
      }
    }
  }
}
