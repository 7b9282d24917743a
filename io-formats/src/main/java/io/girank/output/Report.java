package io.girank.output;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.algorithm.Output;
import io.girank.engine.ranking.Convergence;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of {@code run.json} that readers of any result go by. One that a run lacks is empty, 0
 * or null.
 *
 * @param parameters the options, by name
 * @param labels the label files that can be found again
 * @param columns none if rows are paths
 * @param order null if the folder has no rows, as a saved graph or an index
 * @param parts by file name
 * @param seconds by phase, and their {@code total}
 * @param rowsNameNodes whether every second field of a path, back from the last, is a node
 * @param queries each query's own report, by the number that starts its rows
 * @param jobs those that an index was built from
 */
public record Report(
    String command,
    Map<String, String> parameters,
    List<String> labels,
    List<Output.Column> columns,
    Output.@Nullable Order order,
    Map<String, Parts.Part> parts,
    long nodes,
    long links,
    long assignments,
    long users,
    long tags,
    long resources,
    List<String> readAs,
    Map<String, Long> inputCounts,
    long rejectedLines,
    int iterations,
    List<Double> residuals,
    boolean converged,
    String stoppedBy,
    @Nullable Double errorBound,
    @Nullable Double coverage,
    List<String> findings,
    List<String> notices,
    Map<String, Double> seconds,
    long peakMemoryBytes,
    boolean rowsNameNodes,
    Map<String, Report> queries,
    List<Report> jobs) {

  private static final ObjectMapper JSON = mapper();

  private static ObjectMapper mapper() {
    ObjectMapper json =
        JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
    for (Class<?> type : List.of(String.class, List.class, Map.class)) {
      json.configOverride(type).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    }
    return json;
  }

  public static Report of(JsonNode facts) throws JacksonException {
    return read(facts, Report.class);
  }

  /** Reads in the same way the fields that only some runs have. */
  public static <T> T read(JsonNode facts, Class<T> type) throws JacksonException {
    return JSON.treeToValue(facts, type);
  }

  /** Adds {@link #columns} and {@link #order} to the content of a {@code run.json}. */
  public static ObjectNode describeRows(
      ObjectNode facts, List<Output.Column> columns, Output.Order order) {
    ArrayNode list = facts.putArray("columns");
    for (Output.Column column : columns) {
      list.addObject()
          .put("name", column.name())
          .put("type", column.type().name().toLowerCase(Locale.ROOT));
    }
    return facts.put("order", order.name().toLowerCase(Locale.ROOT));
  }

  /** Whether the run stopped at its most iterations, before it had converged. */
  public boolean stoppedShort() {
    return stoppedBy.equals(Convergence.MAX_ITERATIONS.name());
  }

  public double totalSeconds() {
    return seconds.getOrDefault("total", 0.0);
  }
}
