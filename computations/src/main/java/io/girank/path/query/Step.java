package io.girank.path.query;

import io.girank.engine.name.Span;
import java.util.List;

/**
 * One step of a query. Its filters test the node where it ends, after all its hops.
 *
 * @param text the step as the user wrote it
 * @param predicates the links that each hop may follow
 * @param leastHops the fewest hops after which a path may end the step
 * @param hops the most
 * @param tests filters on the node itself
 * @param properties filters on its properties, as indexes into {@link PathQuery#properties}
 */
public record Step(
    String text,
    Choice predicates,
    int leastHops,
    int hops,
    Reach reach,
    List<ValueTest> tests,
    List<Integer> properties) {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  /** Which paths a step takes. */
  public enum Reach {
    /** As in {@code (2)} and {@code (2..4)}. */
    EVERY_PATH,
    /** One shortest path to each node but the one where the step begins: {@code (*)}. */
    OTHER_NODES,
    /** One shortest path to each node, and so perhaps a cycle: {@code (+)}. */
    ALL_NODES
  }

  /** Whether the step takes only one shortest path to a node. */
  public boolean search() {
    return reach != Reach.EVERY_PATH;
  }

  /** Whether paths of several lengths may end the step. */
  public boolean varies() {
    return leastHops < hops;
  }

  /** Whether {@code term} passes the filters on the node itself. */
  public boolean admits(Span term) {
    for (int i = 0; i < tests.size(); i++) {
      if (!tests.get(i).holds(term)) {
        return false;
      }
    }
    return true;
  }
}
