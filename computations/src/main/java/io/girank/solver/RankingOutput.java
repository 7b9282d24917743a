package io.girank.solver;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.block.Block;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/** A score per node, from a block's {@link Scores} or a vertex's value. */
public enum RankingOutput implements Output {
  /** Rows of name and score. */
  NODES,
  /** Rows of kind, name and score. */
  FOLKSONOMY;

  private static final Span[] KINDS =
      Stream.of(Kind.values()).map(kind -> Span.of(Option.spelling(kind))).toArray(Span[]::new);

  @Override
  public List<Column> columns(JsonNode report) {
    return this == NODES
        ? List.of(Column.NAME, Column.SCORE)
        : List.of(Column.KIND, Column.NAME, Column.SCORE);
  }

  @Override
  public Order order() {
    return Order.BY_SCORE;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    Span name = new Span();
    if (layout == Layout.NODES) {
      return vertex ->
          write(out, name.set((Text) vertex.getId()), ((DoubleWritable) vertex.getValue()).get());
    }
    return vertex -> {
      Block block = (Block) vertex.getValue();
      double[] scores = block.state(Scores.class).scores();
      for (int node = 0; node < scores.length; node++) {
        write(out, block.names().get(node, name), scores[node]);
      }
    };
  }

  private void write(RowWriter out, Span name, double score) throws IOException {
    if (this == FOLKSONOMY) {
      out.text(KINDS[Kind.of(name.bytes()[name.start()]).ordinal()]);
      name.set(name.bytes(), name.start() + Kind.PREFIX_LENGTH, name.end());
    }
    out.text(name).real(score).endRow();
  }
}
