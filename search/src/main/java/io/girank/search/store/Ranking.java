package io.girank.search.store;

import static java.util.Objects.requireNonNull;

import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The scores of one of the jobs behind an index. */
public final class Ranking {
  private final String name;
  private final Column scores;
  private final Map<Kind, Column> ascending = new EnumMap<>(Kind.class);

  Ranking(ColumnFolder files, int number, String name) throws IOException {
    this.name = name;
    scores = files.open(file(number, "scores"));
    for (Kind kind : Kind.values()) {
      ascending.put(kind, files.open(file(number, Option.spelling(kind))));
    }
  }

  private static String file(int number, String what) {
    return "ranking-" + number + "." + what;
  }

  static void write(ColumnFolder files, int number, double[] scores, Kind[] kinds)
      throws IOException {
    files.write(file(number, "scores"), scores);
    for (Kind kind : Kind.values()) {
      double[] own =
          IntStream.range(0, scores.length)
              .filter(node -> kinds[node] == kind)
              .mapToDouble(node -> scores[node])
              .filter(Double::isFinite)
              .toArray();
      Arrays.parallelSort(own);
      files.write(file(number, Option.spelling(kind)), own);
    }
  }

  /** The command that ranked. */
  public String name() {
    return name;
  }

  /** NaN for a node that the job did not have. */
  public double score(int node) {
    return scores.doubleAt(node);
  }

  /** How many nodes of a kind it ranked. */
  public int count(Kind kind) {
    return (int) (requireNonNull(ascending.get(kind)).bytes() / Double.BYTES);
  }

  /** One more than the nodes of a kind that score higher. */
  public int place(Kind kind, double score) {
    Column sorted = requireNonNull(ascending.get(kind));
    int low = 0;
    for (int high = count(kind); low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted.doubleAt(middle) <= score) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return count(kind) - low + 1;
  }
}
