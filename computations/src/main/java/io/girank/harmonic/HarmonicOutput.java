package io.girank.harmonic;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.phase.StateRows;
import java.util.List;

/** A name and its centrality. */
final class HarmonicOutput implements Output {
  @Override
  public List<Column> columns(JsonNode report) {
    return List.of(Column.NAME, Column.SCORE);
  }

  @Override
  public Order order() {
    return Order.BY_SCORE;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    return StateRows.of(
        Balls.class, (name, balls, node) -> out.text(name).real(balls.centrality(node)).endRow());
  }
}
