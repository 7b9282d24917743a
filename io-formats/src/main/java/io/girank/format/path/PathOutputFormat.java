package io.girank.format.path;

import com.google.common.collect.Iterators;
import io.girank.format.PartOutputFormat;
import io.girank.parse.table.Rows;
import io.girank.path.Packet;
import io.girank.path.PathBlock;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * Writes a query's answer. Each part file is sorted, so {@link PathRows} can merge them as they
 * come.
 */
public final class PathOutputFormat extends PartOutputFormat<IntWritable, PathBlock, Packet> {
  @Override
  protected Rows<IntWritable, PathBlock, Packet> rows(OutputStream out) {
    List<Iterator<byte[]>> blocks = new ArrayList<>();
    return new Rows<>() {
      @Override
      public void write(Vertex<IntWritable, PathBlock, Packet> vertex) {
        blocks.add(vertex.getValue().lines());
      }

      @Override
      public void finish() throws IOException {
        Iterator<byte[]> lines = Iterators.mergeSorted(blocks, Arrays::compareUnsigned);
        while (lines.hasNext()) {
          out.write(lines.next());
          out.write('\n');
        }
      }
    };
  }
}
