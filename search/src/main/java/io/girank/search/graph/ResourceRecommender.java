package io.girank.search.graph;

import io.girank.engine.name.Kind;
import io.girank.output.TopK;
import io.girank.search.store.Graph;
import io.girank.search.store.Rows;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Resources for a user: the product of a walk through users who tagged the same resources and one
 * through the user's tags. Either alone favours what is merely popular; they agree on what fits.
 */
final class ResourceRecommender {
  /** The most entries that each of the three steps reads. */
  private static final int STEP_WORK = 400_000;

  /** The most rows that a step starts from. */
  private static final int STEP_ROWS = 2_000;

  private static final int PEERS = 300;

  /** How much a resource is marked down for its number of users, as an exponent. */
  private static final double POPULARITY = -0.3;

  private final Graph graph;
  private final Rows pairs;
  private final int user;

  /** For a user what they share with this one, and for a resource the peers' votes. */
  private final SparseVector byUsers;

  private final SparseVector byTags;

  ResourceRecommender(Graph graph, int user, Workspace space) {
    this.graph = graph;
    this.user = user;

    pairs = graph.pairs();
    byUsers = space.first();
    byTags = space.second();
  }

  TopK<NodeScore> find(int top) {
    double votes = addToPosts(pairs.degree(user) > 0 ? peers() : friends());
    walkThroughTags();
    // A resource that only one walk reaches keeps a small score.
    double even = 1.0 / graph.count(Kind.RESOURCE);
    for (int i = 0; i < byTags.size(); i++) {
      byUsers.add(byTags.node(i), 0);
    }
    TopK<NodeScore> best = NodeScore.best(top);
    for (int i = 0; i < byUsers.size(); i++) {
      int node = byUsers.node(i);
      double fit =
          (byUsers.get(node) / Math.max(votes, 1e-100) + even / 100)
              * Math.sqrt(byTags.get(node) + even / 10);
      if (fit >= best.cutoff(NodeScore::score)
          && graph.kind(node) == Kind.RESOURCE
          && !pairs.hasLink(user, node)) {
        best.offer(new NodeScore(node, fit * Math.pow(graph.postCount(node), POPULARITY)));
      }
    }
    return best;
  }

  /** The users who are most like this one. A rare resource in common counts for more. */
  private List<NodeScore> peers() {
    TopK<NodeScore> resources = NodeScore.best(STEP_ROWS);
    long start = pairs.start(user);
    long end = Math.min(graph.tagsStart(user), start + STEP_WORK / 10);
    for (long entry = start; entry < end; entry++) {
      int resource = pairs.target(entry);
      resources.offer(new NodeScore(resource, 1 / Math.sqrt(graph.postCount(resource))));
    }
    addToPosts(resources.sorted());
    TopK<NodeScore> peers = NodeScore.best(PEERS);
    for (int i = 0; i < byUsers.size(); i++) {
      int peer = byUsers.node(i);
      double shared = byUsers.get(peer) * byUsers.get(peer);
      if (peer != user && shared >= peers.cutoff(NodeScore::score)) {
        peers.offer(new NodeScore(peer, shared / graph.postCount(peer)));
      }
    }
    return peers.sorted();
  }

  /** They stand in for peers where the user has tagged nothing. */
  private List<NodeScore> friends() {
    Rows undirected = graph.undirected();
    return LongStream.range(undirected.start(user), undirected.end(user))
        .limit(PEERS)
        .mapToObj(entry -> new NodeScore(undirected.target(entry), 1))
        .toList();
  }

  /** Adds each node's score to the other end of its posts, and gives the sum of what was added. */
  private double addToPosts(List<NodeScore> nodes) {
    double sum = 0;
    int left = STEP_WORK;
    for (NodeScore from : nodes) {
      int count = Math.min(left, graph.postCount(from.node()));
      byUsers.addToTargets(pairs, pairs.start(from.node()), count, from.score(), false);
      sum += count * from.score();
      left -= count;
    }
    return sum;
  }

  /** Starts with the tags that give most to each resource, in case the work runs out. */
  private void walkThroughTags() {
    TopK<NodeScore> tags = NodeScore.best(STEP_ROWS);
    long start = graph.tagsStart(user);
    long end = Math.min(pairs.end(user), start + STEP_WORK / 10);
    for (long entry = start; entry < end; entry++) {
      int tag = pairs.target(entry);
      double share = pairs.weight(entry) / graph.assignments(user) / graph.assignments(tag);
      tags.offer(new NodeScore(tag, share));
    }
    int left = STEP_WORK;
    for (NodeScore tag : tags.sorted()) {
      int count = Math.min(left, pairs.degree(tag.node()));
      byTags.addToTargets(pairs, pairs.start(tag.node()), count, tag.score(), true);
      left -= count;
    }
  }
}
