package io.girank.driver.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What came of one run of one point.
 *
 * @param top the first hundred nodes of each kind, if the job ranks nodes
 * @param error empty unless the run failed
 */
record Trial(
    Status status,
    Map<Measure, Double> measures,
    Map<String, Double> phases,
    List<String> top,
    String error) {

  static final int TOP = 100;

  enum Status {
    DONE,
    NOT_CONVERGED,
    FAILED
  }

  static Trial failure(String error) {
    return new Trial(Status.FAILED, Map.of(), Map.of(), List.of(), error);
  }

  boolean failed() {
    return status == Status.FAILED;
  }

  /** This trial with the share of {@code reference} that its own top has. */
  Trial comparedWith(Set<String> reference) {
    if (top.isEmpty()) {
      return this;
    }
    Map<Measure, Double> all = new HashMap<>(measures);
    all.put(
        Measure.TOP_100_OVERLAP,
        (double) top.stream().filter(reference::contains).count() / reference.size());
    return new Trial(status, all, phases, top, error);
  }
}
