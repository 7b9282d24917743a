package io.girank.driver.sweep;

import io.girank.page.Pages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The nodes whose rank differs most between a sweep's points, of those that reach some point's top.
 */
final class RankChanges {
  private static final int SHOWN = 15;

  /**
   * @param ranks by point; one past the top for a node that is not in it
   */
  private record Ranks(String node, int[] ranks) {
    int best() {
      return Arrays.stream(ranks).min().orElseThrow();
    }

    int change() {
      return Arrays.stream(ranks).max().orElseThrow() - best();
    }

    List<String> cells() {
      Stream<String> places =
          Arrays.stream(ranks)
              .mapToObj(rank -> rank > Trial.TOP ? "beyond " + Trial.TOP : String.valueOf(rank));
      return Stream.concat(Stream.of(node.replaceFirst("^:", "")), places).toList();
    }
  }

  private RankChanges() {}

  static void appendTo(Element parent, SweepResults results) {
    Map<Integer, List<String>> tops = new TreeMap<>();
    results.runs().stream()
        .filter(run -> !run.trial().top().isEmpty())
        .forEach(run -> tops.putIfAbsent(run.point(), run.trial().top()));
    List<Ranks> movers = movers(List.copyOf(tops.values()));
    if (movers.isEmpty()) {
      return;
    }
    parent.appendElement("h2").text("Whose rank changes most");
    List<String> header = new ArrayList<>(List.of("Name"));
    tops.keySet().forEach(point -> header.add(results.grid().label(point, 0)));
    Pages.table(parent, header, 1, movers.stream().map(Ranks::cells).toList()).addClass("movers");
  }

  /** A top lists {@code KIND:NAME}, best first within each kind. */
  private static List<Ranks> movers(List<List<String>> tops) {
    int[] beyond = IntStream.generate(() -> Trial.TOP + 1).limit(tops.size()).toArray();
    Map<String, int[]> ranks = new TreeMap<>();
    for (int point = 0; point < tops.size(); point++) {
      Map<String, Integer> seen = new HashMap<>();
      for (String node : tops.get(point)) {
        int[] byPoint = ranks.computeIfAbsent(node, unused -> beyond.clone());
        byPoint[point] = seen.merge(node.substring(0, node.indexOf(':')), 1, Integer::sum);
      }
    }
    return ranks.entrySet().stream()
        .map(node -> new Ranks(node.getKey(), node.getValue()))
        .filter(mover -> mover.change() > 0)
        .sorted(Comparator.comparingInt(Ranks::change).reversed().thenComparingInt(Ranks::best))
        .limit(SHOWN)
        .toList();
  }
}
