package io.girank.hits;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;
import io.girank.engine.phase.StateRows;
import io.girank.solver.Scores;
import java.util.List;
import java.util.stream.Stream;

/** Two rows for each node. */
final class HitsOutput implements Output {
  @Override
  public List<Column> columns(JsonNode report) {
    return List.of(Column.KIND, Column.NAME, Column.SCORE);
  }

  @Override
  public Order order() {
    return Order.BY_SCORE;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    List<Span> kinds = Stream.of(Hits.Role.values()).map(Option::spelling).map(Span::of).toList();
    return StateRows.of(
        Scores.class,
        (name, scores, node) -> {
          for (int role = 0; role < kinds.size(); role++) {
            out.text(kinds.get(role)).text(name).real(scores.vector(role)[node]).endRow();
          }
        });
  }
}
