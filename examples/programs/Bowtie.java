import io.girank.program.Links;
import io.girank.program.Node;
import io.girank.program.Step;
import io.girank.program.Sum;
import io.girank.program.VertexProgram;
import io.girank.program.Whole;

/**
 * Splits a graph around one node, the knot: which nodes it reaches (downstream), and which reach it
 * (upstream). Those that are both form its strong component.
 */
public final class Bowtie extends VertexProgram {
  private final String knot = nodeSetting("knot");
  private final Whole downstream = wholeColumn("downstream");
  private final Whole upstream = wholeColumn("upstream").overOutLinks();
  private final Sum found = sum();
  private final Step forwards =
      step("forwards", node -> spread(node, downstream, node.in())).changesOnly();
  private final Step turn = step("turn", this::turn);
  private final Step backwards =
      step("backwards", node -> spread(node, upstream, node.out())).changesOnly();

  @Override
  public void start(Node node) {
    if (node.name().equals(knot)) {
      node.set(downstream, 1);
    }
  }

  private void turn(Node node) {
    node.set(upstream, node.name().equals(knot) ? 1 : 0);
  }

  private void spread(Node node, Whole mark, Links from) {
    if (from.or(mark) == 1 && node.set(mark, 1)) {
      found.add(1);
    }
  }

  @Override
  public Step next(Step last) {
    if (last == Step.START || last == turn) {
      return last == turn ? backwards : forwards;
    }
    return found.value() > 0 ? last : last == forwards ? turn : Step.STOP;
  }
}
