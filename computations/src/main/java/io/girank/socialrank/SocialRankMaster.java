package io.girank.socialrank;

import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.graph.Convergence;
import io.girank.graph.GraphMaster;
import io.girank.graph.Layout;
import io.girank.node.SumCombiner;
import io.girank.option.Option;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.giraph.graph.Computation;

/**
 * SocialPageRank. With the pair weights UT, TR and RU, one iteration is
 *
 * <pre>u = RU' p;  t = UT' u;  p = TR' t;  t = TR p;  u = UT t;  p = RU u</pre>
 *
 * <p>in six supersteps. It starts uniform, each kind's scores have Euclidean length 1, and the
 * residual is the Euclidean change of p. Start the job with {@link BlockSocialRank} or {@link
 * NodeSocialRank}.
 */
public final class SocialRankMaster extends GraphMaster {
  private final Round round = new Round();

  /** False until the first iteration has run: there is no change to measure before. */
  private boolean iterating;

  @Override
  public List<Option<?>> options() {
    return Convergence.OPTIONS;
  }

  @Override
  public Class<? extends Computation<?, ?, ?, ?, ?>> computation(Layout layout) {
    return layout == Layout.BLOCKS ? BlockSocialRank.class : NodeSocialRank.class;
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
  protected void begin(Census census) {
    step(Pass.START);
  }

  @Override
  protected void advance() {
    double length = Math.sqrt(Round.SQUARES.read(this).get(0));
    if (round.pass.keeps()) {
      round.lengths[round.pass.to.ordinal()] = length;
    } else if (round.pass == Pass.TO_USERS && iterating) {
      iterated(length);
      if (Convergence.stops(getConf(), iterations(), length, report())) {
        finish();
        return;
      }
    }
    iterating |= round.pass == Pass.TO_USERS;
    step(round.pass.next());
  }

  private void step(Pass pass) {
    round.pass = pass;
    Round.SQUARES.open(this);
    run(computation(layout()), SumCombiner.class, round);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    super.write(out);
    round.write(out);
    out.writeBoolean(iterating);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    super.readFields(in);
    round.readFields(in);
    iterating = in.readBoolean();
  }
}
