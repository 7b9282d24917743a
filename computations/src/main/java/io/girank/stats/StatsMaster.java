package io.girank.stats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.components.ComponentCount;
import io.girank.components.ComponentSearch;
import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.GraphMaster;
import io.girank.harmonic.HyperBall;
import io.girank.harmonic.Precision;

/**
 * Finds the components, counts distances, surveys the degrees and bounds the diameter, in this
 * order. Start the job with {@link Survey.OfBlock} or {@link Survey.OfNode}.
 */
public final class StatsMaster extends GraphMaster<Precision> {
  private enum Stage {
    COMPONENTS,
    DISTANCES,
    INTRODUCTION,
    SURVEY,
    DIAMETER,
    DELIVERY
  }

  private final ComponentSearch components = new ComponentSearch();
  private final HyperBall balls = new HyperBall();
  private final DiameterSearch diameter = new DiameterSearch();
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
    balls.prepare(settings(), census, report());
    components.start(this, false);
  }

  @Override
  protected void advance() {
    switch (stage) {
      case COMPONENTS -> {
        if (!components.advance(this)) {
          stage = Stage.DISTANCES;
          balls.start(this);
        }
      }
      case DISTANCES -> {
        if (!balls.advance(this)) {
          stage = Stage.INTRODUCTION;
          run(Survey.INTRODUCTION);
        }
      }
      case INTRODUCTION -> {
        stage = Stage.SURVEY;
        Degrees.TOTAL.open(this);
        run(Survey.STEP);
      }
      case SURVEY -> afterSurvey(Degrees.TOTAL.read(this));
      case DIAMETER -> {
        if (!diameter.advance(this)) {
          deliver();
        }
      }
      case DELIVERY -> finish();
    }
  }

  private void afterSurvey(Degrees degrees) {
    ComponentCount count = components.count();
    measures()
        .put("loops", degrees.loops())
        .put("dangling", degrees.dangling())
        .put("components", count.components())
        .put("largest_component", count.largestSize());
    report().chart(degrees.chart());
    stage = Stage.DIAMETER;
    diameter.start(this, count.largestName(), Stats.DIAMETER_ROUNDS.get(getConf()));
  }

  private void deliver() {
    report().facts().put("diameter_rounds", diameter.rounds());
    if (diameter.atLeast() == diameter.atMost()) {
      measures().put("diameter", diameter.atLeast());
    } else {
      measures()
          .put("diameter_at_least", diameter.atLeast())
          .put("diameter_at_most", diameter.atMost());
      report()
          .notice(
              "The diameter's bounds have not met, so both are given; raise --diameter-rounds.");
    }
    DistanceCounts distances = new DistanceCounts(balls.pairs());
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
