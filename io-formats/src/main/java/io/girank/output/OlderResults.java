package io.girank.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.algorithm.Output;
import io.girank.engine.algorithm.Output.Column;
import io.girank.engine.algorithm.Output.Order;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of the results that were written before {@code run.json} described their rows. No
 * command is to be added here.
 */
final class OlderResults {
  private OlderResults() {}

  /** The content of a {@code run.json}, with the columns and the order of its rows. */
  static ObjectNode described(ObjectNode facts) {
    if (facts.has("order")) {
      return facts;
    }
    return switch (facts.path("command").asText()) {
      case "pagerank", "harmonic" -> with(facts, Order.BY_SCORE, Column.NAME, Column.SCORE);
      case "socialrank", "adaptedrank", "folkrank", "hits" ->
          with(facts, Order.BY_SCORE, Column.KIND, Column.NAME, Column.SCORE);
      case "components" ->
          with(facts, Order.BY_NAME, Column.NAME, new Column("component", Output.Type.TEXT));
      case "stats" ->
          with(
              facts,
              Order.AS_WRITTEN,
              new Column("measure", Output.Type.TEXT),
              new Column("value", Output.Type.REAL));
      case "distances" -> with(facts, Order.BY_NAME, distances(facts));
      case "path" -> with(facts, Order.BY_LINE);
      default -> facts;
    };
  }

  private static ObjectNode with(ObjectNode facts, Order order, Column... columns) {
    return Report.describeRows(facts.deepCopy(), List.of(columns), order);
  }

  private static Column[] distances(ObjectNode facts) {
    Output.Type type =
        facts.path("sums_of_weights").asBoolean() ? Output.Type.REAL : Output.Type.WHOLE;
    List<Column> columns = new ArrayList<>(List.of(Column.NAME));
    facts.path("seeds").forEach(seed -> columns.add(new Column(seed.asText(), type)));
    return columns.toArray(Column[]::new);
  }

  /** Whether so many rows can be the whole result. */
  static boolean fits(Report report, long rows) {
    return report.nodes() == 0
        || !report.columns().contains(Column.NAME)
        || rows == report.nodes() * (report.command().equals("hits") ? 2 : 1);
  }
}
