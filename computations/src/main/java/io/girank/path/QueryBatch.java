package io.girank.path;

import static java.util.Objects.requireNonNull;

import io.girank.engine.BadInputException;
import io.girank.engine.name.NamePattern;
import io.girank.engine.name.NodeNaming;
import io.girank.path.query.PathQuery;
import io.girank.path.query.PropertyTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;

/** The queries of one job: that of {@link RdfPath#QUERY}, or those of {@link RdfPath#QUERIES}. */
public final class QueryBatch {
  private final List<BatchQuery> queries = new ArrayList<>();
  private final Map<Integer, BatchQuery> byLine = new HashMap<>();

  /** Queries that have the same filter share its mark. */
  private final Map<PropertyTest, Integer> propertyMarks = new LinkedHashMap<>();

  QueryBatch(SortedMap<Integer, String> texts, Function<String, QueryPlan> planner) {
    texts.forEach(
        (line, text) -> {
          QueryPlan plan = BatchQuery.naming(line, () -> planner.apply(text));
          List<Integer> marks = new ArrayList<>();
          for (PropertyTest property : plan.query().properties()) {
            propertyMarks.putIfAbsent(property, texts.size() + propertyMarks.size());
            marks.add(propertyMarks.get(property));
          }
          BatchQuery query = new BatchQuery(line, text, plan, queries.size(), marks);
          queries.add(query);
          byLine.put(line, query);
        });
  }

  public static QueryBatch of(Configuration conf) {
    NodeNaming naming = NodeNaming.of(conf);
    Cycles cycles = RdfPath.CYCLES.get(conf);
    long maxPaths = RdfPath.MAX_PATHS.get(conf);
    return new QueryBatch(
        texts(conf), text -> new QueryPlan(PathQuery.parse(text, naming), cycles, maxPaths));
  }

  private static SortedMap<Integer, String> texts(Configuration conf) {
    SortedMap<Integer, String> texts = new TreeMap<>();
    if (!RdfPath.QUERIES.isSet(conf)) {
      texts.put(BatchQuery.ALONE, RdfPath.QUERY.get(conf));
      return texts;
    }
    if (RdfPath.QUERY.isSet(conf)) {
      throw new BadInputException(
          RdfPath.QUERY.key() + " and " + RdfPath.QUERIES.key() + " are both set; remove one.");
    }
    List<String> lines = RdfPath.QUERIES.get(conf).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !lines.get(i).strip().startsWith("#")) {
        texts.put(i + 1, lines.get(i));
      }
    }
    if (texts.isEmpty()) {
      throw new BadInputException(
          "Every line of the queries is blank or a comment; put a query on each line.");
    }
    return texts;
  }

  /** In the order of their lines. */
  List<BatchQuery> queries() {
    return queries;
  }

  BatchQuery at(int line) {
    return requireNonNull(byLine.get(line));
  }

  Map<PropertyTest, Integer> propertyMarks() {
    return propertyMarks;
  }

  /** Every predicate that a query names, once. */
  List<NamePattern> namedPredicates() {
    return queries.stream()
        .flatMap(query -> query.query().namedPredicates().stream())
        .distinct()
        .toList();
  }
}
