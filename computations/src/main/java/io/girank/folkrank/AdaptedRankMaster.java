package io.girank.folkrank;

import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.option.Option;
import io.girank.pagerank.NodeVector;
import io.girank.pagerank.WalkMaster;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/**
 * Adapted PageRank: {@code w' = alpha w + beta A w + gamma p} over users, tags and resources, with
 * a uniform p. Start the job with {@code BlockPageRank} or {@code NodePageRank}.
 */
public final class AdaptedRankMaster extends WalkMaster {
  /** What is scaled to 1. */
  public enum Scaling {
    SUM,
    EUCLIDEAN
  }

  private static final Option<Scaling> SCALING =
      Option.choice(
              "scaling",
              Scaling.class,
              "Scores sum to 1; or the matrix's rows and the scores have Euclidean length 1.")
          .byDefault("sum");
  private static final Constants CONSTANTS = Constants.byDefault("0.35", "0.65", "0");

  @Override
  public List<Option<?>> options() {
    return CONSTANTS.with(SCALING);
  }

  @Override
  public void check(Configuration conf) {
    CONSTANTS.check(conf);
  }

  @Override
  public boolean readsAssignments() {
    return true;
  }

  @Override
  protected Question question() {
    return new Question().ofFolksonomy();
  }

  @Override
  protected void define(Census census, NodeVector start, NodeVector jump) {
    Configuration conf = getConf();
    constants(CONSTANTS.alpha().get(conf), CONSTANTS.beta().get(conf), CONSTANTS.gamma().get(conf));
    start.addToAll(1.0 / census.nodes());
    jump.addToAll(1.0 / census.nodes());
    if (SCALING.get(conf) == Scaling.EUCLIDEAN) {
      scaleEuclidean();
    }
  }
}
