package io.girank.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import com.google.common.primitives.Bytes;
import io.girank.engine.aggregate.Mergeable;
import io.girank.path.query.Ending;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BinaryOperator;

/** The part of an answer that no block can give alone: statistics, first rows and distances. */
final class Answer implements Mergeable<Answer> {
  private static final Comparator<byte[]> SHORTEST_FIRST =
      Comparator.comparingInt(Answer::hops).thenComparing(Arrays::compareUnsigned);

  final RowStatistics statistics = new RowStatistics();

  private int limit = Ending.NO_LIMIT;
  private final TreeSet<byte[]> firstRows = new TreeSet<>(Arrays::compareUnsigned);
  private final Map<String, byte[]> shortestByStart = new HashMap<>();

  /** The first line that was not pursued, or empty. Every path before it is accounted for. */
  private byte[] horizon = {};

  /** Keeps {@code line} if it is among the first {@code limit}. */
  void offer(byte[] line, int limit) {
    this.limit = limit;
    firstRows.add(line);
    if (firstRows.size() > limit) {
      firstRows.pollLast();
    }
  }

  /** Keeps a path to the target if it is the best from its start node. */
  void reach(byte[] line) {
    shortestByStart.merge(PartialPath.origin(line), line, BinaryOperator.minBy(SHORTEST_FIRST));
  }

  void notPursued(byte[] line) {
    if (line.length > 0 && (horizon.length == 0 || Arrays.compareUnsigned(line, horizon) < 0)) {
      horizon = line;
    }
  }

  /** Whether nothing that was left aside could come before one of the first rows. */
  boolean isCertain() {
    return horizon.length == 0
        || (firstRows.size() == limit && Arrays.compareUnsigned(firstRows.last(), horizon) < 0);
  }

  Map<String, Integer> distances() {
    return new HashMap<>(Maps.transformValues(shortestByStart, Answer::hops));
  }

  /** The lines to print, in order. */
  List<byte[]> rows(Ending ending) {
    if (ending.aggregate() != null) {
      return statistics.result(ending.aggregate()).map(text -> text.getBytes(UTF_8)).stream()
          .toList();
    }
    if (ending.target() == null) {
      return List.copyOf(firstRows);
    }
    return shortestByStart.values().stream()
        .sorted(SHORTEST_FIRST)
        .limit(ending.limit())
        .map(line -> Bytes.concat((hops(line) + "\t").getBytes(UTF_8), line))
        .toList();
  }

  private static int hops(byte[] line) {
    int tabs = 0;
    for (byte next : line) {
      tabs += next == '\t' ? 1 : 0;
    }
    return tabs / 2;
  }

  @Override
  public void add(Answer other) {
    statistics.add(other.statistics);
    other.firstRows.forEach(line -> offer(line, other.limit));
    other.shortestByStart.values().forEach(this::reach);
    notPursued(other.horizon);
  }
}
