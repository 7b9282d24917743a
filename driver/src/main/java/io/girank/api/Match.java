package io.girank.api;

import io.girank.engine.BadInputException;
import io.girank.search.score.Hit;
import io.girank.search.score.Signals;

/** A node that an {@link Index} gives in answer to a question. */
public final class Match {
  private final Hit hit;

  Match(Hit hit) {
    this.hit = hit;
  }

  /** What names it in a further question: its name, or {@code user:NAME}. */
  public String id() {
    return hit.node().id();
  }

  /** Its name in the input. */
  public String name() {
    return hit.node().name();
  }

  /** Its label, else its decoded local name. */
  public String label() {
    return hit.node().label();
  }

  /** Its text. */
  public String text() {
    return hit.node().text();
  }

  /** What the answer is sorted by, downwards. */
  public double score() {
    return hit.score();
  }

  /** The part that one of {@link Index#signals} has in the score. */
  public double part(String signal) {
    int at = Signals.NAMES.indexOf(signal);
    if (at < 0) {
      throw new BadInputException(
          "There is no signal '%s'; there are %s."
              .formatted(signal, String.join(", ", Signals.NAMES)));
    }
    return hit.parts().values().get(at);
  }

  /** The estimated hops from the start node; -1 if not known. */
  public int hops() {
    return hit.closeness().hops();
  }

  @Override
  public String toString() {
    return name() + "\t" + score();
  }
}
