package io.girank.path;

import io.girank.engine.name.Span;
import io.girank.path.query.PropertyTest;
import io.girank.path.query.Step;
import io.girank.path.query.ValueTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one predicate is good for in one direction, over all queries. */
final class PredicateUse {
  /** A filter on the property, with the mark of the nodes that pass it. */
  record Filter(ValueTest test, int mark) {}

  /** The label's number in this reader. */
  final int number;

  final Span label;
  final List<Filter> filters = new ArrayList<>();

  /** Those of the steps that may take a link from any node, the most open first. */
  private final List<Gate> gates;

  /** By a query's line: that of a first step which leaves only the query's start node. */
  private final Map<Integer, Gate> startGates = new HashMap<>();

  PredicateUse(QueryBatch batch, int number, Span predicate, boolean backwards) {
    this.number = number;
    this.label =
        Span.of((backwards ? LinkStore.BACKWARD : LinkStore.FORWARD) + predicate.toString());
    for (Map.Entry<PropertyTest, Integer> mark : batch.propertyMarks().entrySet()) {
      if (mark.getKey().predicates().matches(predicate, backwards)) {
        filters.add(new Filter(mark.getKey().test(), mark.getValue()));
      }
    }
    Set<Gate> distinct = new LinkedHashSet<>();
    for (BatchQuery query : batch.queries()) {
      List<Step> steps = query.query().steps();
      for (int i = 0; i < steps.size(); i++) {
        if (!steps.get(i).predicates().matches(predicate, backwards)) {
          continue;
        }
        if (i == 0 && steps.get(i).hops() == 1 && !query.query().start().isAny()) {
          startGates.put(query.line(), Gate.of(query.query(), i));
        } else {
          distinct.add(Gate.of(query.query(), i));
        }
      }
    }
    gates = distinct.stream().sorted(Comparator.comparingInt(gate -> gate.tests().size())).toList();
  }

  boolean isIdle() {
    return filters.isEmpty() && gates.isEmpty() && startGates.isEmpty();
  }

  /** Whether some step can take a link to {@code target} from a node that goes by {@code from}. */
  boolean leads(List<NamedNodes.Named> from, Span target) {
    for (int i = 0; i < gates.size(); i++) {
      if (gates.get(i).admits(target)) {
        return true;
      }
    }
    for (int i = 0; i < from.size(); i++) {
      Gate gate = from.get(i).start() ? startGates.get(from.get(i).query().line()) : null;
      if (gate != null && gate.admits(target)) {
        return true;
      }
    }
    return false;
  }
}
