package io.girank.engine.job;

import java.util.List;

/**
 * Figures that the page of a result plots.
 *
 * @param logarithmic whether both axes are, which leaves out points at 0
 */
public record Chart(
    String title, String xAxis, String yAxis, boolean logarithmic, List<Series> series) {

  /** One line of a chart. */
  public record Series(String name, List<Double> x, List<Double> y) {}
}
