package io.girank.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.girank.block.Block;
import io.girank.distances.HopTable;
import io.girank.name.Span;
import io.girank.parse.Tsv;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;

/**
 * Writes seed distances from either layout: rows of a name and its hop count from each seed, -1
 * where unreached. The master's report lists the seeds in column order.
 */
public final class DistanceOutputFormat
    extends PartOutputFormat<WritableComparable<?>, Writable, Writable> {
  @Override
  protected Rows<WritableComparable<?>, Writable, Writable> rows(OutputStream out) {
    Span name = new Span();
    RowWriter writer = new RowWriter(out);
    return vertex -> {
      if (vertex.getValue() instanceof Block block) {
        for (int node = 0; node < block.size(); node++) {
          writer.write(block.names().get(node, name), block.state(HopTable.class), node);
        }
      } else {
        writer.write(Span.of(((Text) vertex.getId()).copyBytes()), (HopTable) vertex.getValue(), 0);
      }
    };
  }

  private static final class RowWriter {
    private static final int MOST_CELL_BYTES = 11;

    private final OutputStream out;
    private int[] hops = {};
    private byte[] line = {};

    RowWriter(OutputStream out) {
      this.out = out;
    }

    void write(Span name, HopTable table, int node) throws IOException {
      if (hops.length != table.seeds()) {
        hops = new int[table.seeds()];
        line = new byte[MOST_CELL_BYTES * hops.length + 2];
      }
      table.row(node, hops);
      int length = 0;
      for (int hop : hops) {
        line[length++] = '\t';
        if (hop < 10) {
          // With no branch on the sign, which cannot be predicted: "-1", or a digit.
          int negative = hop >>> 31;
          line[length] = '-';
          line[length + negative] = (byte) ('0' + Math.abs(hop));
          length += 1 + negative;
        } else {
          length = NumberOutput.outputInt(hop, line, length);
        }
      }
      line[length++] = '\n';
      Tsv.write(out, name);
      out.write(line, 0, length);
    }
  }
}
