package io.girank.stats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.phase.StateRows;
import java.util.List;

/** The {@link Measures}. */
final class StatsOutput implements Output {
  @Override
  public List<Column> columns(JsonNode report) {
    return List.of(new Column("measure", Output.Type.TEXT), new Column("value", Output.Type.REAL));
  }

  @Override
  public Order order(JsonNode report) {
    return Order.AS_WRITTEN;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    return StateRows.of(
        Measures.class,
        (name, measures, node) -> {
          for (String row : measures.rowsOf(name)) {
            out.escaped(row.getBytes(UTF_8)).endRow();
          }
        });
  }
}
