package io.girank.engine.ranking;

import io.girank.engine.algorithm.Layout;
import io.girank.engine.option.Option;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * When a ranking stops.
 *
 * @param iterations an exact number of iterations, which stands in for the other two
 * @param solver the one that was asked for; with an exact number, the power iteration
 */
public record Convergence(
    double tolerance, int maxIterations, Optional<Integer> iterations, Solver solver) {
  /** {@code --tolerance}. */
  public static final Option<Double> TOLERANCE =
      Option.number(
              "tolerance", 0, Double.POSITIVE_INFINITY, "Stop when the residual is below this.")
          .byDefault("1e-6");

  /** {@code --max-iterations}. */
  public static final Option<Integer> MAX_ITERATIONS =
      Option.count(
              "max-iterations",
              1,
              Integer.MAX_VALUE,
              "Stop here at the latest, with exit status 3.")
          .byDefault("1000");

  /** {@code --iterations}. */
  public static final Option<Integer> ITERATIONS =
      Option.count(
          "iterations",
          1,
          Integer.MAX_VALUE,
          "Run exactly this many iterations, with no convergence test.");

  /** {@code --solver}. */
  public static final Option<Solver> SOLVER =
      Option.choice(
              "solver",
              Solver.class,
              "How to reach the tolerance: by mixing the latest vectors where the ranking and layout allow it, or by the plain iteration.")
          .byDefault("accelerated");

  /** A ranking's own options, and then these. */
  public static List<Option<?>> optionsAfter(Option<?>... own) {
    return Stream.concat(Stream.of(own), Stream.of(TOLERANCE, MAX_ITERATIONS, ITERATIONS, SOLVER))
        .toList();
  }

  public static Convergence of(Configuration conf) {
    Solver asked = SOLVER.get(conf);
    return new Convergence(
        TOLERANCE.get(conf),
        MAX_ITERATIONS.get(conf),
        ITERATIONS.find(conf),
        ITERATIONS.isSet(conf) ? Solver.POWER : asked);
  }

  /** The default bounds, or exactly so many iterations. */
  public static Convergence byDefault(Optional<Integer> iterations) {
    Convergence unset = of(new Configuration(false));
    return new Convergence(unset.tolerance, unset.maxIterations, iterations, unset.solver);
  }

  /**
   * The solver that runs in a layout. The node layout would send a solver's history in messages.
   */
  public Solver solverIn(Layout layout) {
    return layout == Layout.BLOCKS ? solver : Solver.POWER;
  }
}
