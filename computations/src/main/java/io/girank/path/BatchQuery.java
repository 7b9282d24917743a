package io.girank.path;

import io.girank.engine.BadInputException;
import io.girank.path.query.PathQuery;
import java.util.List;
import java.util.function.Supplier;

/**
 * One of a job's queries.
 *
 * @param line its line from 1, or {@link #ALONE}
 * @param startMark the mark that readers put on the nodes that it names as its start
 * @param propertyMarks the mark of the nodes that pass each of its filters on properties
 */
record BatchQuery(
    int line, String text, QueryPlan plan, int startMark, List<Integer> propertyMarks) {
  /** Stands for the line of a query that was given on its own. */
  static final int ALONE = 0;

  PathQuery query() {
    return plan.query();
  }

  /** Puts the query's line before a sentence about it. */
  static String naming(int line, String sentence) {
    return line == ALONE ? sentence : "Query on line " + line + ": " + sentence;
  }

  /** Runs {@code work}, and puts the query's line before a refusal. */
  static <T> T naming(int line, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw line == ALONE
          ? e
          : new BadInputException(naming(line, String.valueOf(e.getMessage())), e);
    }
  }
}
