package io.girank.hits;

import io.girank.engine.BadInputException;
import io.girank.program.BuiltInProgram;
import io.girank.program.Links;
import io.girank.program.Node;
import io.girank.program.Real;
import io.girank.program.Step;
import io.girank.program.Sum;

/**
 * With the link weights W, an iteration is {@code a = W' h; h = W a}, each scaled to Euclidean
 * length 1. A length is known only after its superstep, so the next one scales.
 */
final class HitsProgram extends BuiltInProgram {
  private final Real authority = column("authority").local();
  private final Real hub = column("hub").local();
  private final Real a = column("a").hidden().overOutLinks();
  private final Real h = column("h").hidden().initially(1);
  private final Sum squares = sum();
  private final Sum change = sum();
  private final Step first = step("first authorities", node -> pass(node, h, hub, node.in(), a));
  private final Step hubs = step("hubs", node -> pass(node, a, authority, node.out(), h));
  private final Step authorities = step("authorities", node -> pass(node, h, hub, node.in(), a));
  private double authorityChange;

  @Override
  public void start(Node node) {
    squares.add(1);
  }

  private void pass(Node node, Real from, Real scaled, Links links, Real to) {
    double length = Math.sqrt(squares.value());
    double step = node.get(from) / length - node.get(scaled);
    change.add(step * step);
    node.set(scaled, node.get(from) / length);
    node.set(to, links.sum(from) / length);
    squares.add(node.get(to) * node.get(to));
  }

  @Override
  public Step next(Step last) {
    if (!(squares.value() > 0 && Double.isFinite(squares.value()))) {
      throw new BadInputException(
          links() == 0
              ? "The graph has no links, so it has no hubs or authorities."
              : "The links' weights are all 0, or too small or large to be squared; scale them to an ordinary range.");
    }
    authorityChange = last == hubs ? change.value() : authorityChange;
    return last == Step.START ? first : last == hubs ? authorities : hubs;
  }

  @Override
  public double residual() {
    return Math.sqrt(authorityChange + change.value());
  }
}
