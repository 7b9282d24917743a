package io.girank.pagerank;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.name.Span;
import io.girank.engine.program.Kernel;
import io.girank.program.Link;
import io.girank.program.Node;
import io.girank.program.Step;
import io.girank.program.Whole;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The walk on a small graph, which brings its matrix and vectors to the master for {@code --trace}.
 */
final class TracedWalk extends Walk {
  static final int MAX_NODES = 100;

  private final Whole place = wholeColumn("place").hidden();

  /** The scores by place. */
  private final Aggregate<Sums> vector = aggregate(Sums::new);

  /** The links' shares of their sources' weight, with a row per target. */
  private final Aggregate<Sums> matrix = aggregate(Sums::new);

  /** All nodes, by name. */
  List<String> names = List.of();

  private boolean sent;

  @Override
  protected boolean needs(Kernel.Need need) {
    return need == Kernel.Need.SINGLE_LINKS;
  }

  @Override
  public void start(Node node) {
    node.set(place, names.indexOf(node.name()));
    super.start(node);
  }

  @Override
  void iterate(Node node) {
    for (Link link : node.in()) {
      matrix.part().add((int) (node.get(place) * names.size() + link.get(place)), link.weight());
    }
    super.iterate(node);
  }

  @Override
  void send(Node node, double value) {
    vector.part().add((int) node.get(place), value);
    super.send(node, value);
  }

  @Override
  public Step next(Step last) {
    sent = last != Step.START || !warmStart;
    return super.next(last);
  }

  /** Adds the last superstep's vector to the report, and after the first iteration the matrix. */
  void report(ObjectNode trace) {
    if (sent) {
      ArrayNode scores = trace.withArrayProperty("vectors").addArray();
      IntStream.range(0, names.size()).forEach(node -> scores.add(vector.value().get(node)));
    }
    if (iterations() == 1) {
      trace.putPOJO("nodes", names).putPOJO("google_matrix", googleMatrix(matrix.value()));
    }
  }

  /** For each node, the chance of reaching it in one step from each node. */
  private double[][] googleMatrix(Sums weights) {
    int size = names.size();
    double[][] chances = new double[size][size];
    for (int from = 0; from < size; from++) {
      double outWeight = 0;
      for (int to = 0; to < size; to++) {
        outWeight += weights.get(to * size + from);
      }
      for (int to = 0; to < size; to++) {
        double byJump = jump.at(Span.of(names.get(to)));
        double byLink = outWeight > 0 ? weights.get(to * size + from) / outWeight : byJump;
        chances[to][from] = beta * byLink + gamma * byJump;
      }
    }
    return chances;
  }
}
