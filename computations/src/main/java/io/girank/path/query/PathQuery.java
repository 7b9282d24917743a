package io.girank.path.query;

import io.girank.engine.BadInputException;
import io.girank.engine.name.NamePattern;
import io.girank.engine.name.NodeNaming;
import java.util.List;
import java.util.stream.Stream;

/**
 * A parsed RDFPath query.
 *
 * @param start the nodes at which paths start
 * @param steps what a path does, in order; at least one
 * @param properties all steps' filters on properties, which the steps refer to by index
 * @param ending what becomes of the paths
 * @param nodeNames the nodes that it names, as they are spelt
 */
public record PathQuery(
    NamePattern start,
    List<Step> steps,
    List<PropertyTest> properties,
    Ending ending,
    List<String> nodeNames) {
  static final int MAX_CHARACTERS = 4096;

  /** The most hops that all steps together may spell out. A search with no bound counts as one. */
  static final int MAX_HOPS = 1000;

  static final int MAX_LIMIT = 1_000_000;

  /** Parses a query. The message of the {@link BadInputException} points at the fault. */
  public static PathQuery parse(String text) {
    return parse(text, NodeNaming.NONE);
  }

  public static PathQuery parse(String text, NodeNaming naming) {
    return new QueryBuilder(text, naming).build();
  }

  /** Every predicate that a step or a filter names, once. */
  public List<NamePattern> namedPredicates() {
    return Stream.concat(
            steps.stream().map(Step::predicates), properties.stream().map(PropertyTest::predicates))
        .flatMap(choice -> Stream.concat(choice.forward().stream(), choice.backward().stream()))
        .filter(name -> !name.isAny())
        .distinct()
        .toList();
  }

  /** Whether the query is one search for other nodes, and nothing else. */
  public boolean isOneSearch() {
    return steps.size() == 1 && steps.get(0).reach() == Step.Reach.OTHER_NODES;
  }
}
