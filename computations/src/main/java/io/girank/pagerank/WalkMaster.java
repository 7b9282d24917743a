package io.girank.pagerank;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.census.Census;
import io.girank.engine.census.Shortlist;
import io.girank.engine.name.Names;
import io.girank.engine.ranking.Solver;
import io.girank.program.ProgramMaster;
import io.girank.program.ProgramRun;
import java.util.Map;
import java.util.function.Function;
import org.apache.giraph.graph.Computation;
import org.apache.hadoop.conf.Configuration;

/** Chooses the kind of {@link Walk} that a ranking's settings ask for, and sets it up. */
public abstract class WalkMaster<S extends WalkSettings.Holder> extends ProgramMaster<S> {
  /** What a job is started with. */
  public static final Map<Layout, Class<? extends Computation<?, ?, ?, ?, ?>>> COMPUTATIONS =
      Map.of(Layout.BLOCKS, BlockPageRank.class, Layout.NODES, NodePageRank.class);

  protected WalkMaster(Algorithm algorithm, Function<Configuration, S> readSettings) {
    super(algorithm, readSettings);
  }

  /** Sets the start vector and the jump vector. */
  protected abstract void define(Census census, NodeVector start, NodeVector jump);

  /** Whether the rows of the matrix, and the vector after each step, have Euclidean length 1. */
  protected boolean euclidean() {
    return false;
  }

  /** Whether the limit has negative scores. */
  protected boolean signed() {
    return false;
  }

  @Override
  protected final void begin(Census census) {
    WalkSettings given = settings().walk();
    boolean traces = PageRank.TRACE.get(getConf());
    boolean accelerated = !traces && given.convergence().solverIn(layout()) == Solver.ACCELERATED;
    ProgramRun run =
        new ProgramRun(
            euclidean()
                ? EuclideanWalk.class
                : accelerated
                    ? AcceleratedWalk.class
                    : traces && census.nodes() <= TracedWalk.MAX_NODES
                        ? TracedWalk.class
                        : Walk.class);
    Walk walk = run.program(Walk.class);
    walk.alpha = given.alpha();
    walk.beta = given.beta();
    walk.gamma = given.gamma();
    walk.norm = given.norm();
    walk.warmStart = PageRank.WARM_START.isSet(getConf());
    define(census, walk.first, walk.jump);
    if (walk instanceof EuclideanWalk scaled) {
      scaled.accelerated = accelerated;
    } else if (walk instanceof AcceleratedWalk mixed) {
      mixed.symmetric = algorithm().input() == InputKind.ASSIGNMENTS;
      mixed.signed = signed();
    } else if (walk instanceof TracedWalk traced) {
      traced.names =
          census.picked().stream().map(Shortlist.Entry::name).sorted(Names.ORDER).toList();
    }
    (accelerated ? Solver.ACCELERATED : Solver.POWER).report(report());
    start(run, census, given.convergence());
  }

  @Override
  protected final void observe(ProgramRun run) {
    if (run.program(Walk.class) instanceof TracedWalk traced) {
      traced.report(report().facts().withObjectProperty("trace"));
    }
  }

  @Override
  protected final void conclude(ProgramRun run) {
    Walk walk = run.program(Walk.class);
    if (walk.norm == Norm.L1 && walk.contracts()) {
      report().facts().put("error_bound", walk.residual());
    }
  }
}
