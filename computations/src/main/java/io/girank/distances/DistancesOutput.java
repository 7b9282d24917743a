package io.girank.distances;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.block.Block;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.name.Span;
import io.girank.engine.phase.StateRows;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.io.Text;

/** A name and its distance from each seed. The master's report lists the seeds in column order. */
final class DistancesOutput implements Output {
  private final boolean weighted;

  /** Either can name the columns of both kinds of run. */
  DistancesOutput(boolean weighted) {
    this.weighted = weighted;
  }

  @Override
  public List<Column> columns(JsonNode report) {
    Output.Type type = Distances.areWeighted(report) ? Output.Type.REAL : Output.Type.WHOLE;
    return Stream.concat(
            Stream.of(Column.NAME),
            report.path("seeds").valueStream().map(seed -> new Column(seed.asText(), type)))
        .toList();
  }

  @Override
  public Order order() {
    return Order.BY_NAME;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    if (weighted) {
      return StateRows.of(
          Lengths.class,
          (name, lengths, node) -> {
            out.text(name);
            for (double length : lengths.row(node)) {
              out.real(length);
            }
            out.endRow();
          });
    }
    Span name = new Span();
    if (layout == Layout.NODES) {
      return vertex -> {
        HopTable table = (HopTable) vertex.getValue();
        out.text(name.set((Text) vertex.getId()))
            .wholes(row(table, 0, new int[table.seeds()]))
            .endRow();
      };
    }
    return vertex -> {
      Block block = (Block) vertex.getValue();
      HopTable table = block.state(HopTable.class);
      int[] hops = new int[table.seeds()];
      for (int node = 0; node < block.size(); node++) {
        out.text(block.names().get(node, name)).wholes(row(table, node, hops)).endRow();
      }
    };
  }

  private static int[] row(HopTable table, int node, int[] hops) {
    table.row(node, hops);
    return hops;
  }
}
