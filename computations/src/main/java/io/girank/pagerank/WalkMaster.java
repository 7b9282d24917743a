package io.girank.pagerank;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.census.Census;
import io.girank.graph.Convergence;
import io.girank.graph.GraphMaster;
import io.girank.graph.Layout;
import io.girank.job.Sums;
import io.girank.node.SumCombiner;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.pagerank.Walk.Phase;
import io.girank.pagerank.Walk.Sum;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.giraph.graph.Computation;

/**
 * Steers the {@link Walk} in both layouts: it passes on the dangling mass and decides when to stop.
 *
 * <p>The walk contracts by c = alpha + beta in the L1 norm, so a vector that changed by x lies
 * within {@code x c / (1 - c)} of the limit. That bound is the residual; where c = 1 it is the
 * change itself.
 */
public abstract class WalkMaster extends GraphMaster {
  /** How the change between two iterations is measured. */
  public enum Norm {
    L1,
    RMSD
  }

  public static final Option<Norm> NORM =
      Option.choice(
              "norm",
              Norm.class,
              "The residual: l1 bounds the total error of the scores; rmsd is the root-mean-square change.")
          .byDefault("l1");

  private final Walk walk = new Walk();

  /** Sets the constants, the start vector and the jump vector. */
  protected abstract void define(Census census, NodeVector start, NodeVector jump);

  protected final void constants(double alpha, double beta, double gamma) {
    walk.alpha = alpha;
    walk.beta = beta;
    walk.gamma = gamma;
  }

  /** Scales the rows of the matrix, and the vector after each step, to Euclidean length 1. */
  protected final void scaleEuclidean() {
    walk.euclidean = true;
  }

  final Walk walk() {
    return walk;
  }

  @Override
  public final Class<? extends Computation<?, ?, ?, ?, ?>> computation(Layout layout) {
    return layout == Layout.BLOCKS ? BlockPageRank.class : NodePageRank.class;
  }

  @Override
  protected final void begin(Census census) {
    define(census, walk.start, walk.jump);
    step(walk.traced.isEmpty() ? Phase.START : Phase.TRACE_SOURCES);
  }

  @Override
  protected final void advance() {
    switch (walk.phase) {
      case TRACE_SOURCES -> step(Phase.TRACE_LINKS);
      case TRACE_LINKS -> {
        trace()
            .putPOJO("nodes", walk.traced)
            .putPOJO("google_matrix", Trace.googleMatrix(walk, Trace.CELLS.read(this)));
        step(Phase.START);
      }
      case START -> {
        passOn(Walk.SUMS.read(this));
        step(Phase.ITERATE);
      }
      case ITERATE -> afterIteration(Walk.SUMS.read(this));
      case RESCALE -> finish();
    }
  }

  private void afterIteration(Sums sums) {
    double residual = residual(sums);
    iterated(residual);
    passOn(sums);
    if (!Convergence.stops(getConf(), iterations(), residual, report())) {
      step(Phase.ITERATE);
    } else if (walk.euclidean) {
      step(Phase.RESCALE);
    } else {
      finish();
    }
  }

  private double residual(Sums sums) {
    double length = walk.euclidean ? Math.sqrt(sums.get(Sum.SQUARES)) : 1;
    if (NORM.get(getConf()) == Norm.RMSD) {
      return Math.sqrt(sums.get(Sum.SQUARED_CHANGE) / report().facts().path("nodes").asDouble())
          / length;
    }
    if (walk.euclidean) {
      return sums.get(Sum.CHANGE) / length;
    }
    return sums.get(Sum.CHANGE) * (walk.gamma > 0 ? (walk.alpha + walk.beta) / walk.gamma : 1);
  }

  private void passOn(Sums sums) {
    walk.dangling = sums.get(Sum.DANGLING);
    walk.scale = 1;
    if (walk.euclidean) {
      walk.scale = 1 / Math.sqrt(sums.get(Sum.SQUARES));
    } else if (walk.warmStart && walk.phase == Phase.START) {
      if (!(sums.get(Sum.MASS) > 0)) {
        throw new BadInputException(
            "No node of the input has a score in the --warm-start folder; name a run on this graph, or leave the flag out.");
      }
      walk.scale = 1 / sums.get(Sum.MASS);
    }
    if (!walk.traced.isEmpty()) {
      Sums cells = Trace.CELLS.read(this);
      ArrayNode vector = trace().withArrayProperty("vectors").addArray();
      IntStream.range(0, walk.traced.size())
          .forEach(node -> vector.add(cells.get(node) * walk.scale));
    }
  }

  private ObjectNode trace() {
    return report().facts().withObjectProperty("trace");
  }

  private void step(Phase phase) {
    walk.phase = phase;
    Walk.SUMS.open(this);
    if (!walk.traced.isEmpty()) {
      Trace.CELLS.open(this);
    }
    Class<? extends Computation<?, ?, ?, ?, ?>> tracing =
        layout() == Layout.BLOCKS ? Trace.OfBlocks.class : Trace.OfNodes.class;
    run(
        phase == Phase.TRACE_SOURCES || phase == Phase.TRACE_LINKS
            ? tracing
            : computation(layout()),
        SumCombiner.class,
        walk);
  }

  @Override
  public final void write(DataOutput out) throws IOException {
    super.write(out);
    walk.write(out);
  }

  @Override
  public final void readFields(DataInput in) throws IOException {
    super.readFields(in);
    walk.readFields(in);
  }
}
