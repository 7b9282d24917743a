package io.girank.search.graph;

import io.girank.output.TopK;
import io.girank.search.store.Graph;
import io.girank.search.store.Rows;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;

/**
 * Tags for a user to give to a resource, from among the user's and the resource's own. The score is
 * a log-linear model of which of them the user picks; its weights were fitted on Last.fm.
 */
final class TagRecommender {
  /** The most tags that are read of one node. */
  private static final int MOST_TAGS = 20_000;

  /** The most entries that are read of the user's posts and their resources. */
  private static final int WORK = 500_000;

  /** What is known of one tag. */
  private static final class Evidence {
    /** How often the user gave it. */
    double used;

    /** The sum of the likeness to this resource of those that the user gave it to. */
    double alike;

    /** Whether the user gave it to this resource. */
    boolean given;
  }

  private final Graph graph;
  private final Rows pairs;
  private final int user;
  private final int resource;
  private final Map<Integer, Evidence> candidates = new LinkedHashMap<>();

  /** How many users gave each tag to the resource. */
  private final SparseVector onResource;

  private double resourceLength;
  private double allAlike;
  private int assignmentsRead;

  /** Of those assignments, the ones where another user gave the same tag to the same resource. */
  private int agreed;

  private long work;

  TagRecommender(Graph graph, int user, int resource, Workspace space) {
    this.graph = graph;
    this.user = user;
    this.resource = resource;

    pairs = graph.pairs();
    onResource = space.first();
  }

  TopK<NodeScore> find(int top) {
    forEachTag(
        resource,
        (count, tag) -> {
          onResource.add(tag, count);
          resourceLength += count * count;
          evidence(tag);
        });
    forEachTag(user, (count, tag) -> evidence(tag).used = count);
    Rows posts = graph.posts();
    for (long entry = posts.start(user); entry < posts.end(user); ) {
      int posted = posts.target(entry);
      long first = entry;
      while (entry < posts.end(user) && posts.target(entry) == posted) {
        entry++;
      }
      if (posted == resource) {
        LongStream.range(first, entry)
            .forEach(given -> evidence(graph.tagOfPost(given)).given = true);
      } else if (work < WORK) {
        readPost(posted, first, entry);
      }
    }
    return best(top);
  }

  private void readPost(int posted, long first, long end) {
    Set<Integer> tags = new HashSet<>();
    for (long entry = first; entry < Math.min(end, first + MOST_TAGS); entry++) {
      tags.add(graph.tagOfPost(entry));
    }
    double product = 0;
    double length = 0;
    long start = graph.tagsStart(posted);
    long stop = Math.min(pairs.end(posted), start + MOST_TAGS);
    for (long entry = start; entry < stop; entry++) {
      int tag = pairs.target(entry);
      double count = pairs.weight(entry);
      product += count * onResource.get(tag);
      length += count * count;
      agreed += count > 1 && tags.contains(tag) ? 1 : 0;
    }
    // The cube of the cosine between the two resources' tags.
    double alike = product == 0 ? 0 : Math.pow(product / Math.sqrt(length * resourceLength), 3);
    tags.forEach(tag -> evidence(tag).alike += alike);
    allAlike += alike;
    assignmentsRead += tags.size();
    work += stop - start + 10L * tags.size();
  }

  private TopK<NodeScore> best(int top) {
    long usedOnce = candidates.values().stream().filter(tag -> tag.used == 1).count();
    // The chance that the user's next tag is one they have not used (Good and Turing).
    double novelty = ((double) usedOnce + 0.5) / (graph.assignments(user) + 1);
    double conformity = (agreed + 1.0) / (assignmentsRead + 2);
    double offered = 3.4 * conformity / Math.sqrt(Math.max(1, graph.assignments(resource)));
    Map<Integer, Double> odds = new LinkedHashMap<>();
    candidates.forEach(
        (tag, known) -> {
          if (!known.given) {
            odds.put(
                tag,
                (known.used > 0 ? Math.pow(known.used, 0.4) : 4 * novelty)
                    * Math.pow(onResource.get(tag) + 0.3, 1.1)
                    * (onResource.has(tag) ? offered : 1)
                    * Math.pow(known.alike / (allAlike + 0.001) + 0.02, 0.7)
                    * Math.pow(graph.assignments(tag) + 1, -0.1));
          }
        });
    double sum = odds.values().stream().mapToDouble(Double::doubleValue).sum();
    TopK<NodeScore> best = NodeScore.best(top);
    odds.forEach((tag, score) -> best.offer(new NodeScore(tag, score / sum)));
    return best;
  }

  private Evidence evidence(int tag) {
    return candidates.computeIfAbsent(tag, absent -> new Evidence());
  }

  private void forEachTag(int node, ObjIntConsumer<Double> countAndTag) {
    long start = graph.tagsStart(node);
    for (long entry = start; entry < Math.min(pairs.end(node), start + MOST_TAGS); entry++) {
      countAndTag.accept(pairs.weight(entry), pairs.target(entry));
    }
  }
}
