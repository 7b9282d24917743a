package io.girank.program;

import static com.google.common.base.Preconditions.checkArgument;

import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Routes;
import io.girank.engine.BadInputException;
import io.girank.engine.name.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A graph by name, which becomes blocks without a job. Node n is number n / count in block n %
 * count.
 */
final class SmallGraph {
  private record Arc(int source, int target, double weight) {}

  private final int count;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  SmallGraph(int blocks) {
    count = blocks;
  }

  int node(String name) {
    numbers.putIfAbsent(name, numbers.size());
    return number(name);
  }

  int number(String name) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw new BadInputException("The graph has no node '" + name + "'.");
    }
    return number;
  }

  void link(String source, String target, double weight) {
    checkArgument(
        weight >= 0 && Double.isFinite(weight), "Weights must be finite and not negative");
    arcs.add(new Arc(node(source), node(target), weight));
  }

  int nodes() {
    return numbers.size();
  }

  int links() {
    return arcs.size();
  }

  List<Block> blocks() {
    return IntStream.range(0, count).mapToObj(this::block).toList();
  }

  /** The nodes of one block that link into another. */
  private int[] exports(int from, int to) {
    return arcs.stream()
        .filter(arc -> arc.source() % count == from && arc.target() % count == to)
        .mapToInt(arc -> arc.source() / count)
        .distinct()
        .sorted()
        .toArray();
  }

  private Block block(int id) {
    Block block = new Block();
    numbers.forEach(
        (name, number) -> {
          if (number % count == id) {
            block.names().add(Span.of(name));
          }
        });
    SortedMap<Integer, int[]> exports = new TreeMap<>();
    int[][] sources = new int[count][];
    int[] firstSlots = new int[count + 1];
    for (int other = 0; other < count; other++) {
      exports.put(other, exports(id, other));
      sources[other] = exports(other, id);
      firstSlots[other + 1] = firstSlots[other] + sources[other].length;
    }
    List<Arc> in =
        arcs.stream()
            .filter(arc -> arc.target() % count == id)
            .sorted(Comparator.comparingInt(Arc::target))
            .toList();
    int[] starts = new int[block.size() + 1];
    in.forEach(arc -> starts[arc.target() / count + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] slots =
        in.stream()
            .mapToInt(
                arc ->
                    firstSlots[arc.source() % count]
                        + Arrays.binarySearch(sources[arc.source() % count], arc.source() / count))
            .toArray();
    block.setLinks(
        new Routes(exports, IntStream.range(0, count).toArray(), firstSlots),
        new InLinks(starts, slots, in.stream().mapToDouble(Arc::weight).toArray()));
    int[] outLinks = new int[block.size()];
    double[] outWeights = new double[block.size()];
    for (Arc arc : arcs) {
      if (arc.source() % count == id) {
        outLinks[arc.source() / count]++;
        outWeights[arc.source() / count] += arc.weight();
      }
    }
    block.setOutLinks(outLinks, outWeights);
    return block;
  }
}
