package io.girank.path;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterators;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.giraph.graph.Vertex;

/** A query's answer. Each part file is sorted, so that a reader can merge them as they come. */
final class LinesOutput implements Output {
  @Override
  public List<Column> columns(JsonNode report) {
    return List.of();
  }

  @Override
  public Order order(JsonNode report) {
    return Order.BY_LINE;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    List<PathBlock> blocks = new ArrayList<>();
    return new VertexRows() {
      @Override
      public void write(Vertex<?, ?, ?> vertex) {
        blocks.add((PathBlock) vertex.getValue());
      }

      @Override
      public void finish() throws IOException {
        Iterator<byte[]> lines = merged(blocks);
        while (lines.hasNext()) {
          out.escaped(lines.next()).endRow();
        }
      }
    };
  }

  static Iterator<byte[]> merged(List<PathBlock> blocks) {
    return Iterators.mergeSorted(
        blocks.stream().map(PathBlock::lines).toList(),
        blocks.stream().anyMatch(PathBlock::isNumbered)
            ? Output::compareNumbered
            : Arrays::compareUnsigned);
  }
}
