package io.girank.input.parse.graph;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.ReadReport;
import java.util.Locale;

/** An edge as the file states it, between two nodes of a {@link NodeTable}. */
record Edge(int source, int target, Direction direction, Weight weight, long line) {
  enum Direction {
    DIRECTED,
    UNDIRECTED,
    /** That of the graph, which a file may state after its edges. */
    DEFAULT;

    /** By the value of an attribute such as {@code directed} or {@code type}. */
    static Direction of(String attribute, String value, ReadReport report, long line) {
      return switch (value.strip().toLowerCase(Locale.ROOT)) {
        case "directed", "true", "1" -> DIRECTED;
        case "undirected", "mutual", "false", "0" -> UNDIRECTED;
        case "" -> DEFAULT;
        default ->
            throw report.fatal(
                line,
                "%s=\"%s\" is no direction; say whether it is directed"
                    .formatted(attribute, Excerpt.of(value)));
      };
    }
  }

  /** How surely an attribute's name makes it the weight, from least to most. */
  enum Certainty {
    NONE,
    LIKELY,
    CERTAIN
  }

  /** The value of the edge's attribute that is most surely the weight. */
  record Weight(Certainty certainty, double value) {
    static final Weight NONE = new Weight(Certainty.NONE, Double.NaN);
  }
}
