package io.girank.api;

import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import io.girank.search.graph.Scored;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A node that an {@link Index} finds related, or recommends. */
public final class Suggestion {
  private final Scored scored;
  private final int rank;

  private Suggestion(Scored scored, int rank) {
    this.scored = scored;
    this.rank = rank;
  }

  static List<Suggestion> all(List<Scored> nodes) {
    Map<Kind, Integer> ranks = new EnumMap<>(Kind.class);
    List<Suggestion> all = new ArrayList<>();
    for (Scored scored : nodes) {
      all.add(new Suggestion(scored, ranks.merge(scored.node().kind(), 1, Integer::sum)));
    }
    return List.copyOf(all);
  }

  /** Its place among those of its kind, from 1. */
  public int rank() {
    return rank;
  }

  /** {@code resource}, {@code tag} or {@code user}. A page of a link graph is a resource. */
  public String kind() {
    return Option.spelling(scored.node().kind());
  }

  /** What names it in a further question. */
  public String id() {
    return scored.node().id();
  }

  /** Its name in the input. */
  public String name() {
    return scored.node().name();
  }

  /** Its label, else its decoded local name. */
  public String label() {
    return scored.node().label();
  }

  /** What the answer is sorted by, downwards. */
  public double score() {
    return scored.score();
  }

  @Override
  public String toString() {
    return name() + "\t" + score();
  }
}
