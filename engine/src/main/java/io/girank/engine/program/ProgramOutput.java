package io.girank.engine.program;

import static java.lang.Double.longBitsToDouble;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.block.Block;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Span;
import io.girank.engine.node.NodeValue;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/**
 * The result of a vertex program.
 *
 * @param columns gives them for the master's report
 */
public record ProgramOutput(Shape shape, Function<JsonNode, List<Column>> columns)
    implements Output {
  /** A name and a score. */
  public static final Output RANKING = ranking(Shape.ROW_PER_NODE, Column.NAME, Column.SCORE);

  /** A kind, a name and a score. */
  public static final Output FOLKSONOMY =
      ranking(Shape.KIND_OF_NODE, Column.KIND, Column.NAME, Column.SCORE);

  /** A ranking by each column, whose name is the kind. */
  public static final Output RANKINGS =
      ranking(Shape.ROW_PER_COLUMN, Column.KIND, Column.NAME, Column.SCORE);

  /** How a node's printed columns make rows. */
  public enum Shape {
    /** A ranking if the one column is a score. */
    ROW_PER_NODE,
    /** A row per node, in columns that the input names. */
    NEVER_RANKED,
    /** A row per node, with the prefix of the name as a cell of its own. */
    KIND_OF_NODE,
    ROW_PER_COLUMN
  }

  private static final List<Span> KINDS =
      Stream.of(Kind.values()).map(kind -> Span.of(Option.spelling(kind))).toList();

  private static Output ranking(Shape shape, Column... columns) {
    return new ProgramOutput(shape, report -> List.of(columns));
  }

  @Override
  public List<Column> columns(JsonNode report) {
    return columns.apply(report);
  }

  @Override
  public Order order(JsonNode report) {
    boolean ranks =
        shape == Shape.ROW_PER_NODE
            ? columns(report).equals(List.of(Column.NAME, Column.SCORE))
            : shape != Shape.NEVER_RANKED;
    return ranks ? Order.BY_SCORE : Order.BY_NAME;
  }

  @Override
  public VertexRows rows(Layout layout, RowWriter out) {
    Span name = new Span();
    return vertex -> {
      if (vertex.getValue() instanceof Block block) {
        Table table = block.state(BlockState.class).table();
        for (int node = 0; node < block.size(); node++) {
          write(out, block.names().get(node, name), table, node);
        }
      } else if (vertex.getValue() instanceof NodeValue value) {
        write(out, name.set((Text) vertex.getId()), value.state(NodeState.class).table, 0);
      } else {
        begin(out, name.set((Text) vertex.getId()))
            .real(((DoubleWritable) vertex.getValue()).get())
            .endRow();
      }
    };
  }

  private RowWriter begin(RowWriter out, Span name) throws IOException {
    if (shape == Shape.KIND_OF_NODE) {
      out.text(KINDS.get(Kind.of(name.bytes()[name.start()]).ordinal()));
      name.set(name.bytes(), name.start() + Kind.PREFIX_LENGTH, name.end());
    }
    return out.text(name);
  }

  private void write(RowWriter out, Span name, Table table, int node) throws IOException {
    if (shape != Shape.ROW_PER_COLUMN) {
      begin(out, name);
    }
    for (int column = 0; column < table.columns().size(); column++) {
      ColumnSpec spec = table.columns().get(column);
      if (spec.printed()
          && spec.cell() == ColumnSpec.Cell.REAL
          && !Double.isFinite(longBitsToDouble(table.words()[column][node]))
          && spec.name().equals(Column.SCORE.name())) {
        throw new BadInputException(
            "The score of '"
                + name
                + "' is "
                + table.cells(column, node).get(0)
                + ", which cannot be ranked; check that the program converges.");
      }
      if (spec.printed() && shape == Shape.ROW_PER_COLUMN) {
        table.print(column, node, out.text(Span.of(spec.name())).text(name));
        out.endRow();
      } else if (spec.printed()) {
        table.print(column, node, out);
      }
    }
    if (shape != Shape.ROW_PER_COLUMN) {
      out.endRow();
    }
  }
}
