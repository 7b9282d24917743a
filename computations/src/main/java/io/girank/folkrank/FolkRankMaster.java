package io.girank.folkrank;

import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.name.Kind;
import io.girank.pagerank.NodeVector;
import io.girank.pagerank.Preference;
import io.girank.pagerank.WalkMaster;
import java.util.ArrayList;
import java.util.List;

/**
 * FolkRank: the walk with a preference, minus the walk without one. The walk is linear in the jump
 * vector, so it runs once, on the difference of the two vectors. Scores sum to 0. Start the job
 * with {@code BlockPageRank} or {@code NodePageRank}.
 */
public final class FolkRankMaster extends WalkMaster<FolkRank.Settings> {
  public FolkRankMaster() {
    super(FolkRank.ALGORITHM, FolkRank.Settings::of);
  }

  @Override
  protected boolean signed() {
    return true;
  }

  @Override
  protected CensusQuery query() {
    return new CensusQuery().lookUp(Preference.names(settings().prefer()));
  }

  @Override
  protected void define(Census census, NodeVector start, NodeVector jump) {
    List<Preference> extras = new ArrayList<>();
    for (List<Preference> readings : settings().prefer()) {
      Preference given = Preference.choose(readings, census);
      String node = resolve(census, given.name(), FolkRank.PREFER).name();
      extras.add(
          new Preference(node, given.weight() * (double) census.nodes(Kind.of(node.charAt(0)))));
    }
    double total = (double) census.nodes() + Preference.total(extras, FolkRank.PREFER);
    jump.addToAll(1 / total - 1.0 / census.nodes());
    extras.forEach(extra -> jump.add(extra.name(), extra.weight() / total));
  }
}
