package io.girank.stats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.components.ComponentSearch;
import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.program.ProgramPhase;
import io.girank.harmonic.HyperBall;
import io.girank.harmonic.Precision;
import io.girank.program.ProgramRun;
import io.girank.program.VertexProgram;

/**
 * Finds the components, counts distances and bounds the diameter, in this order. Start the job with
 * {@link Survey.OfBlock} or {@link Survey.OfNode}.
 */
public final class StatsMaster extends GraphMaster<Precision> {
  private enum Stage {
    COMPONENTS,
    DISTANCES,

    DIAMETER,
    DELIVERY
  }

  private final ComponentSearch components = new ComponentSearch();
  private final ProgramPhase program = new ProgramPhase();
  private ProgramRun balls = new ProgramRun();
  private double[] pairs = {};
  private Stage stage = Stage.COMPONENTS;

  public StatsMaster() {
    super(Stats.ALGORITHM, Precision::of);
  }

  @Override
  protected CensusQuery query() {
    return settings().query();
  }

  @Override
  protected void begin(Census census) {
    measures().put("nodes", census.nodes()).put("links", census.links());
    balls = HyperBall.run(settings(), census, report());
    components.start(this, false);
  }

  @Override
  protected void advance() {
    switch (stage) {
      case COMPONENTS -> {
        if (!components.advance(this)) {
          stage = Stage.DISTANCES;
          program.start(this, balls.usable(getConf()));
          balls = new ProgramRun();
        }
      }
      case DISTANCES -> {
        if (!program.advance(this)) {
          stage = Stage.DIAMETER;
          pairs = ended(HyperBall.class).pairs();
          program.start(
              this,
              DiameterSearch.from(
                  components.count().largestName(), Stats.DIAMETER_ROUNDS.get(getConf())));
        }
      }
      case DIAMETER -> {
        if (!program.advance(this)) {
          deliver(ended(DiameterSearch.class));
        }
      }
      case DELIVERY -> finish();
    }
  }

  private <P extends VertexProgram> P ended(Class<P> type) {
    return ((ProgramRun) program.kernel()).program(type);
  }

  private void deliver(DiameterSearch diameter) {
    measures()
        .put("loops", diameter.degrees.loops())
        .put("dangling", diameter.degrees.dangling())
        .put("components", components.count().components())
        .put("largest_component", components.count().largestSize());
    report().chart(diameter.degrees.chart());
    report().facts().put("diameter_rounds", diameter.rounds);
    if (diameter.atLeast == diameter.atMost) {
      measures().put("diameter", diameter.atLeast);
    } else {
      measures()
          .put("diameter_at_least", diameter.atLeast)
          .put("diameter_at_most", diameter.atMost);
      report()
          .notice(
              "The diameter's bounds have not met, so both are given; raise --diameter-rounds.");
    }
    DistanceCounts distances = new DistanceCounts(pairs);
    measures()
        .put("average_distance", distances.average())
        .put("effective_diameter", distances.effectiveDiameter());
    report().chart(distances.chart());
    stage = Stage.DELIVERY;
    run(Measures.DELIVERY, new Measures(measures(), components.count().largestName()));
  }

  private ObjectNode measures() {
    return report().facts().withObjectProperty(RunReport.MEASURES);
  }
}
