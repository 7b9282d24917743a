package io.girank.path;

import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.path.query.PathQuery;
import io.girank.path.query.Step;
import io.girank.path.query.ValueTest;
import java.util.List;

/**
 * Turns away the links along which a step can never lead to an answer, by their target alone.
 *
 * @param literals whether a path can go on from a literal, or end there
 */
record Gate(boolean literals, List<ValueTest> tests) {
  static final Gate OPEN = new Gate(true, List.of());

  static Gate of(PathQuery query, int index) {
    Step step = query.steps().get(index);
    return new Gate(
        index == query.steps().size() - 1
            || query.steps().stream().anyMatch(any -> !any.predicates().backward().isEmpty()),
        step.hops() > 1 ? List.of() : step.tests());
  }

  boolean admits(Span target) {
    if (!literals && Names.isLiteral(target)) {
      return false;
    }
    for (int i = 0; i < tests.size(); i++) {
      if (!tests.get(i).holds(target)) {
        return false;
      }
    }
    return true;
  }
}
