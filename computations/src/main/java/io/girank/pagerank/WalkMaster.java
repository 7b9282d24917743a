package io.girank.pagerank;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.census.Census;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.node.SumCombiner;
import io.girank.engine.ranking.Solver;
import io.girank.pagerank.WalkOrders.Phase;
import io.girank.pagerank.WalkSums.Sum;
import io.girank.solver.Accelerator;
import io.girank.solver.ErrorEstimate;
import io.girank.solver.Momentum;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.giraph.graph.Computation;
import org.apache.hadoop.conf.Configuration;

/**
 * Steers the walk of {@link WalkOrders} in both layouts: it passes on the dangling mass and decides
 * when to stop.
 *
 * <p>The walk contracts by c = alpha + beta in the L1 norm, so a vector that changed by x lies
 * within {@code x c / (1 - c)} of the limit. That bound is the residual, whichever vector the step
 * started from. Where c = 1, and under Euclidean scaling, the residual is an {@link ErrorEstimate}.
 */
public abstract class WalkMaster<S extends WalkSettings.Holder> extends GraphMaster<S> {
  /** What a job is started with. */
  public static final Map<Layout, Class<? extends Computation<?, ?, ?, ?, ?>>> COMPUTATIONS =
      Map.of(Layout.BLOCKS, BlockPageRank.class, Layout.NODES, NodePageRank.class);

  private final WalkOrders walk = new WalkOrders();
  private final Accelerator accelerator = new Accelerator();
  private final Momentum momentum = new Momentum();
  private final ErrorEstimate estimate = new ErrorEstimate();

  protected WalkMaster(Algorithm algorithm, Function<Configuration, S> readSettings) {
    super(algorithm, readSettings);
  }

  /** Sets the start vector and the jump vector. */
  protected abstract void define(Census census, NodeVector start, NodeVector jump);

  /** Scales the rows of the matrix, and the vector after each step, to Euclidean length 1. */
  protected final void scaleEuclidean() {
    walk.euclidean = true;
  }

  /** Whether the limit has negative scores. */
  protected boolean signed() {
    return false;
  }

  final WalkOrders orders() {
    return walk;
  }

  @Override
  protected final void begin(Census census) {
    walk.alpha = settings().walk().alpha();
    walk.beta = settings().walk().beta();
    walk.gamma = settings().walk().gamma();
    walk.symmetric = algorithm().input() == InputKind.ASSIGNMENTS;
    walk.accelerated = settings().walk().convergence().solverIn(layout()) == Solver.ACCELERATED;
    define(census, walk.start, walk.jump);
    (walk.accelerated ? Solver.ACCELERATED : Solver.POWER).report(report());
    step(walk.traced.isEmpty() ? firstPhase() : Phase.TRACE_SOURCES);
  }

  private Phase firstPhase() {
    return walk.warmStart ? Phase.WEIGH : Phase.START;
  }

  @Override
  protected final void advance() {
    Sums sums = WalkSums.TOTAL.read(this);
    switch (walk.phase) {
      case TRACE_SOURCES -> step(Phase.TRACE_LINKS);
      case TRACE_LINKS -> {
        trace()
            .putPOJO("nodes", walk.traced)
            .putPOJO("google_matrix", Trace.googleMatrix(walk, Trace.CELLS.read(this)));
        step(firstPhase());
      }
      case WEIGH -> {
        if (!(sums.get(Sum.MASS) > 0)) {
          throw new BadInputException(
              "No node of the input has a score in the --warm-start folder; name a run on this graph, or leave the flag out.");
        }
        walk.scale = 1 / sums.get(Sum.MASS);
        step(Phase.START);
      }
      case START -> {
        passOn(sums);
        step(Phase.ITERATE);
      }
      case ITERATE -> afterIteration(sums);
      case RESCALE -> finish();
    }
  }

  private void afterIteration(Sums sums) {
    if (walk.mixes()) {
      walk.mix =
          accelerator.next(
              BlockAcceleratedWalk.PRODUCTS.read(this), walk.alpha + walk.beta, walk.symmetric);
    } else if (walk.accelerated) {
      momentum.observe(sums.get(Sum.CHANGE));
      walk.push = momentum.push();
    }
    double residual = residual(sums);
    iterated(residual);
    passOn(sums);
    if (!settings().walk().convergence().stops(iterations(), residual, report())) {
      step(Phase.ITERATE);
      return;
    }
    if (settings().walk().norm() == Norm.L1 && contracts()) {
      report().facts().put("error_bound", residual);
    }
    if (walk.euclidean) {
      step(Phase.RESCALE);
    } else if (walk.mixes() && !signed() && sums.get(Sum.DEFICIT) > 0) {
      // Raising scores to 0 takes the deficit off the error, and scaling adds no more than that.
      walk.scale = 1 / sums.get(Sum.MASS);
      step(Phase.RESCALE);
    } else {
      finish();
    }
  }

  private boolean contracts() {
    return walk.gamma > 0 && !walk.euclidean;
  }

  private double residual(Sums sums) {
    double length = walk.euclidean ? Math.sqrt(sums.get(Sum.SQUARES)) : 1;
    if (settings().walk().norm() == Norm.RMSD) {
      return Math.sqrt(sums.get(Sum.SQUARED_CHANGE) / report().facts().path("nodes").asDouble())
          / length;
    }
    double change = sums.get(Sum.CHANGE) / length;
    if (contracts()) {
      return change * ((walk.alpha + walk.beta) / walk.gamma);
    }
    if (walk.mixes()) {
      return ErrorEstimate.afterMixedStep(change, accelerator.reach());
    }
    return walk.push > 1
        ? ErrorEstimate.afterMixedStep(change, momentum.reach())
        : estimate.afterPlainStep(change);
  }

  private void passOn(Sums sums) {
    walk.dangling = sums.get(Sum.DANGLING);
    walk.scale = walk.euclidean ? 1 / Math.sqrt(sums.get(Sum.SQUARES)) : 1;
    if (!walk.traced.isEmpty()) {
      Sums cells = Trace.CELLS.read(this);
      ArrayNode vector = trace().withArrayProperty("vectors").addArray();
      IntStream.range(0, walk.traced.size()).forEach(node -> vector.add(cells.get(node)));
    }
  }

  private ObjectNode trace() {
    return report().facts().withObjectProperty("trace");
  }

  private void step(Phase phase) {
    walk.phase = phase;
    WalkSums.TOTAL.open(this);
    if (!walk.traced.isEmpty()) {
      Trace.CELLS.open(this);
    }
    if (walk.mixes()) {
      BlockAcceleratedWalk.PRODUCTS.open(this);
    }
    run(
        switch (phase) {
          case TRACE_SOURCES, TRACE_LINKS -> byLayout(Trace.OfBlocks.class, Trace.OfNodes.class);
          case WEIGH, START -> byLayout(BlockWalkStart.class, NodeWalkStart.class);
          case ITERATE, RESCALE ->
              walk.euclidean
                  ? byLayout(BlockEuclideanWalk.class, NodeEuclideanWalk.class)
                  : byLayout(
                      walk.mixes() ? BlockAcceleratedWalk.class : BlockPageRank.class,
                      walk.traced.isEmpty() ? NodePageRank.class : Trace.Iteration.class);
        },
        SumCombiner.class,
        walk);
  }
}
