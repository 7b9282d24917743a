package io.girank.path.query;

import io.girank.engine.name.Span;
import java.util.List;

/**
 * One step of a query. Its filters test the node where it ends, after all its hops.
 *
 * @param text the step as the user wrote it
 * @param predicates the links that each hop may follow
 * @param hops the exact number of hops or, in a search, the most
 * @param search whether the step finds one shortest path to each other node
 * @param tests filters on the node itself
 * @param properties filters on its properties, as indexes into {@link PathQuery#properties}
 */
public record Step(
    String text,
    Choice predicates,
    int hops,
    boolean search,
    List<ValueTest> tests,
    List<Integer> properties) {
  static final int UNBOUNDED = Integer.MAX_VALUE;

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
