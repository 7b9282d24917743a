package io.girank.pagerank;

import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.census.Selection;
import java.util.List;

/**
 * PageRank: {@code r' = d (P r + dangling mass * p) + (1 - d) p}, where P splits a node's rank
 * among its out-links by weight and p is the jump vector. Scores sum to 1. Start the job with
 * {@link BlockPageRank} or {@link NodePageRank}.
 */
public final class PageRankMaster extends WalkMaster<PageRank.Settings> {
  public PageRankMaster() {
    super(PageRank.ALGORITHM, PageRank.Settings::of);
  }

  @Override
  protected CensusQuery query() {
    CensusQuery query =
        new CensusQuery()
            .lookUp(settings().start().stream().toList())
            .lookUp(Preference.names(settings().personalize()));
    return settings().trace() ? query.pick(TracedWalk.MAX_NODES, Selection.DEGREE, 0) : query;
  }

  @Override
  protected void define(Census census, NodeVector start, NodeVector jump) {
    List<Preference> targets =
        settings().personalize().stream()
            .map(readings -> Preference.choose(readings, census))
            .toList();
    if (targets.isEmpty()) {
      jump.addToAll(1.0 / census.nodes());
    } else {
      double total = Preference.total(targets, PageRank.PERSONALIZE);
      targets.forEach(
          target ->
              jump.add(
                  resolve(census, target.name(), PageRank.PERSONALIZE).name(),
                  target.weight() / total));
    }

    settings()
        .start()
        .ifPresentOrElse(
            name -> start.add(resolve(census, name, PageRank.START).name(), 1),
            () -> start.addToAll(1.0 / census.nodes()));
  }
}
