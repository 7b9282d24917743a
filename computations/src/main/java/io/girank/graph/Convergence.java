package io.girank.graph;

import io.girank.job.Report;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** When an iteration stops. Shared by all rankings. */
public final class Convergence {
  static final Option<Double> TOLERANCE =
      Option.number(
              "tolerance", 0, Double.POSITIVE_INFINITY, "Stop when the residual is below this.")
          .byDefault("1e-6");
  public static final Option<Long> MAX_ITERATIONS =
      Option.whole(
              "max-iterations",
              1,
              Integer.MAX_VALUE,
              "Stop here at the latest, with exit status 3.")
          .byDefault("200");
  public static final Option<Long> ITERATIONS =
      Option.whole(
          "iterations",
          1,
          Integer.MAX_VALUE,
          "Run exactly this many iterations, with no convergence test.");

  public static final List<Option<?>> OPTIONS = List.of(TOLERANCE, MAX_ITERATIONS, ITERATIONS);

  private Convergence() {}

  /** Whether to stop after this iteration. If so, the report says why. */
  public static boolean stops(Configuration conf, int iteration, double residual, Report report) {
    if (!Double.isFinite(residual)) {
      throw new BadInputException("The scores overflowed; scale the weights to an ordinary range.");
    }
    boolean converged = residual < TOLERANCE.get(conf);
    Optional<Long> exact = ITERATIONS.find(conf);
    boolean stops =
        exact.isPresent()
            ? iteration >= exact.get()
            : converged || iteration >= MAX_ITERATIONS.get(conf);
    if (stops) {
      String reason =
          exact.isPresent() ? "iterations" : converged ? "tolerance" : MAX_ITERATIONS.name();
      report.facts().put("converged", converged).put("stopped_by", reason);
    }
    return stops;
  }
}
