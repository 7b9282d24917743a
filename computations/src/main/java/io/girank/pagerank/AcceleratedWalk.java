package io.girank.pagerank;

import io.girank.engine.aggregate.Sums;
import io.girank.program.Node;
import io.girank.program.Step;
import io.girank.program.Sum;
import io.girank.program.Whole;
import io.girank.solver.Accelerator;
import io.girank.solver.ErrorEstimate;
import io.girank.solver.History;
import io.girank.solver.Mix;
import java.util.Arrays;

/**
 * The walk under the accelerated solver. The scores are always the result of a plain step, so their
 * change bounds their error; but what is sent on is a mix from the {@link History}.
 */
final class AcceleratedWalk extends Walk {
  private final Whole[] history = new Whole[History.WORDS];
  private final transient long[] kept = new long[History.WORDS];
  private final Aggregate<Sums> products = aggregate(Sums::new);
  private final Sum deficit = sum();
  private final Accelerator accelerator = new Accelerator();
  private Mix mix = Mix.PLAIN;

  /** Whether every link has an equal one back, as in a folksonomy. */
  boolean symmetric;

  /** Whether the limit has negative scores. */
  boolean signed;

  AcceleratedWalk() {
    Arrays.setAll(history, word -> wholeColumn("history-" + word).local().hidden());
  }

  @Override
  void begin(Node node) {
    super.begin(node);
    store(node, History.at(node.get(score)));
  }

  private void store(Node node, long[] words) {
    for (int word = 0; word < History.WORDS; word++) {
      node.set(history[word], words[word]);
    }
  }

  @Override
  void iterate(Node node) {
    for (int word = 0; word < History.WORDS; word++) {
      kept[word] = node.get(history[word]);
    }
    double before = History.sent(kept);
    double after = keep(node, before, formula(node, before, node.in().sum(share)));
    (after < 0 ? deficit : mass).add(Math.abs(after));
    History.advance(kept, after, mix, symmetric ? 1 / node.outWeight() : 1, products.part());
    store(node, kept);
    send(node, History.sent(kept));
  }

  @Override
  public Step next(Step last) {
    if (last == iterate) {
      mix = accelerator.next(products.value(), alpha + beta, symmetric);
    }
    return super.next(last);
  }

  @Override
  double estimate(double distance) {
    return ErrorEstimate.afterMixedStep(distance, accelerator.reach());
  }

  @Override
  protected boolean isFinished() {
    return signed || deficit.value() == 0;
  }

  /** Raising scores to 0 takes the deficit off the error, and scaling adds no more than that. */
  @Override
  public void finish(Node node) {
    node.set(score, Math.max(0, node.get(score)) * (1 / mass.value()));
  }
}
