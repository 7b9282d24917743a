package io.girank.tests.shape;

import io.girank.tests.Run;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads what {@code stats} prints. */
final class Measures {
  private Measures() {}

  static Map<String, Double> of(Run run) {
    Map<String, Double> measures = new LinkedHashMap<>();
    run.rows().forEach(row -> measures.put(row.get(0), Double.valueOf(row.get(1))));
    return measures;
  }
}
