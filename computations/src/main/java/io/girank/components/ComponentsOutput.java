package io.girank.components;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.name.Span;
import io.girank.engine.phase.StateRows;
import java.util.List;

/** A name and its component's. */
final class ComponentsOutput implements Output {
  @Override
  public List<Column> columns(JsonNode report) {
    return List.of(Column.NAME, new Column("component", Output.Type.TEXT));
  }

  @Override
  public Order order(JsonNode report) {
    return Order.BY_NAME;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    Span component = new Span();
    return StateRows.of(
        ComponentNames.class,
        (name, names, node) -> out.text(name).text(names.get(node, component)).endRow());
  }
}
