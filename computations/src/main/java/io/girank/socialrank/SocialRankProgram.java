package io.girank.socialrank;

import io.girank.engine.name.Kind;
import io.girank.engine.name.Span;
import io.girank.engine.program.Kernel;
import io.girank.program.BuiltInProgram;
import io.girank.program.Node;
import io.girank.program.Real;
import io.girank.program.Step;
import io.girank.program.Sum;
import io.girank.solver.Momentum;

/**
 * With the pair weights UT, TR and RU, one iteration is
 *
 * <pre>u = RU' p;  t = UT' u;  p = TR' t;  t = TR p;  u = UT t;  p = RU u</pre>
 *
 * <p>in six steps. In each, one kind of node adds up what another kind holds as its flow. It starts
 * uniform, each kind's scores have Euclidean length 1, and the residual is the Euclidean change of
 * p.
 */
final class SocialRankProgram extends BuiltInProgram {
  private final Real score = column("score").local();

  /** The result of the node's last step in an iteration, not yet scaled. */
  private final Real result = column("result").local().hidden();

  private final Real flow = column("flow").hidden();
  private final Momentum.Starts starts = new Momentum.Starts(column("last"), column("second-last"));
  private final Sum squares = sum();
  private final Step first = step("first users", this::toUsers);
  private final Step toTags = step("tags", node -> pass(node, Kind.TAG, false));
  private final Step toResources = step("resources", node -> pass(node, Kind.RESOURCE, false));
  private final Step tags = step("back to tags", node -> pass(node, Kind.TAG, true));
  private final Step users = step("back to users", node -> pass(node, Kind.USER, true));
  private final Step resources = step("back to resources", node -> pass(node, Kind.RESOURCE, true));
  private final Step toUsers = step("users", this::toUsers);
  private final Momentum momentum = new Momentum();

  /** The Euclidean length of each kind's results. */
  private final double[] lengths = {1, 1, 1};

  boolean accelerated;

  @Override
  protected boolean needs(Kernel.Need need) {
    return false;
  }

  private static Kind kind(Node node) {
    Span name = bytes(node);
    return Kind.of(name.bytes()[name.start()]);
  }

  @Override
  public void start(Node node) {
    if (kind(node) == Kind.RESOURCE) {
      node.set(flow, 1);
      node.set(result, 1);
      squares.add(1);
    }
  }

  private void pass(Node node, Kind to, boolean isResult) {
    boolean receives = kind(node) == to;
    double sum = receives ? node.in().sum(flow) : 0;
    node.set(flow, sum);
    if (receives && isResult) {
      node.set(result, sum);
      squares.add(sum * sum);
    }
  }

  /**
   * Also closes the iteration before. A push moves the resources, and the users' sums with them.
   */
  private void toUsers(Node node) {
    Kind kind = kind(node);
    double next = node.get(result) / lengths[kind.ordinal()];
    if (kind == Kind.RESOURCE) {
      double change = next - starts.lastOr(node, momentum, node.get(score));
      squares.add(change * change);
      starts.push(node, momentum, next);
    }
    // A push may overshoot a score near 0. Its size is closer to the limit, and keeps the length.
    node.set(score, Math.abs(next));
    node.set(
        flow,
        kind == Kind.USER
            ? starts.push(node, momentum, node.in().sum(flow) / lengths[Kind.RESOURCE.ordinal()])
            : 0);
  }

  @Override
  public Step next(Step last) {
    if (last != first && last != toTags && last != toResources && last != toUsers) {
      Kind kind = last == tags ? Kind.TAG : last == users ? Kind.USER : Kind.RESOURCE;
      lengths[kind.ordinal()] = Math.sqrt(squares.value());
    } else if (last == toUsers && accelerated) {
      momentum.observe(residual());
    }
    return last == toUsers ? toTags : last == resources ? toUsers : super.next(last);
  }

  @Override
  public double residual() {
    return Math.sqrt(squares.value());
  }
}
