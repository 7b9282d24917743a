package io.girank.stats;

import io.girank.engine.census.Shortlist;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.program.Kernel;
import io.girank.program.BuiltInProgram;
import io.girank.program.Node;
import io.girank.program.ProgramRun;
import io.girank.program.Step;
import io.girank.program.Sum;
import io.girank.program.Whole;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The diameter of one component, ignoring direction, by bounds (Takes and Kosters, "Determining the
 * diameter of small world networks", 2011). Each round searches from up to 64 nodes at once, some
 * central and some far out, and rules out the nodes that cannot end a longer way than the longest
 * found. Its start also counts the {@link Degrees}.
 *
 * <p>Both ends of such a way would be candidates, so a node's upper bound only has to cover the
 * other candidates. Ruling out some thus rules out more, as in iFUB, with no further search.
 */
final class DiameterSearch extends BuiltInProgram {
  private static final int DEGREE_BITS = 20;
  private static final int HASH_BITS = 12;

  private final Whole arrived = wholeColumn("arrived").overAllLinks();
  private final Hops hops = hopRow("hops", Long.SIZE);

  /** A node's distance from the farthest seed so far, which bounds its eccentricity from below. */
  private final Whole lower = wholeColumn("lower").local();

  /** A distance from a node that no candidate lies beyond. */
  private final Whole upper = wholeColumn("upper").local().initially(Integer.MAX_VALUE);

  private final Sum arrivals = sum();
  private final Aggregate<Degrees> counted = aggregate(Degrees::new);
  private final Aggregate<Candidates> candidates = aggregate(Candidates::new);
  private final Step place = step("place the seeds", this::place);
  private final Step search = step("search", this::search).changesOnly();
  private final Step bound = step("bound", node -> bound(node, true));
  private final Step tighten = step("tighten", node -> bound(node, false));
  private NameTable seeds = new NameTable();
  private List<String> centres = List.of();
  private int hop;
  private long left;
  private int maxRounds;

  /** For each seed, a distance that no candidate lies beyond. */
  private int[] reach = {};

  Degrees degrees = new Degrees();
  int rounds = 1;
  int atLeast;
  int atMost;

  /** A run in the component of this node. */
  static ProgramRun from(String node, int maxRounds) {
    ProgramRun run = new ProgramRun(DiameterSearch.class);
    run.program(DiameterSearch.class).seeds = NameTable.of(List.of(node));
    run.program(DiameterSearch.class).maxRounds = maxRounds;
    return run;
  }

  @Override
  protected boolean needs(Kernel.Need need) {
    return true;
  }

  @Override
  public void start(Node node) {
    counted.part().count(node.inDegree(), node.outDegree(), loops(node));
  }

  private void place(Node node) {
    int seed = seeds.find(bytes(node));
    hops.clear(node);
    node.set(arrived, seed < 0 ? 0 : 1L << seed);
    if (seed >= 0) {
      hops.set(node, 0, 1L << seed, 0);
      node.markChanged();
    }
  }

  private void search(Node node) {
    long fresh = node.both().or(arrived) & ~node.get(arrived);
    if (node.set(arrived, node.get(arrived) | fresh)) {
      hops.set(node, 0, fresh, hop);
      arrivals.add(1);
    }
  }

  /** By the triangle inequality, no candidate is farther from a node than by way of any seed. */
  private void bound(Node node, boolean afterSearch) {
    if (node.get(arrived) == 0 || (!afterSearch && node.get(upper) <= atLeast)) {
      return;
    }
    int[] row = hops.of(node);
    int farthest = 0;
    int nearest = (int) node.get(upper);
    for (int seed = 0; seed < seeds.names().size(); seed++) {
      farthest = Math.max(farthest, row[seed]);
      nearest = Math.min(nearest, row[seed] + reach[seed]);
    }
    node.set(upper, nearest);
    Span name = bytes(node);
    int degree = node.inDegree() + node.outDegree();
    int links = Math.min(degree, (1 << DEGREE_BITS) - 1);
    if (afterSearch) {
      // The first round's one seed says little, so the second takes the best linked nodes.
      node.set(lower, rounds == 1 ? 0 : Math.max(node.get(lower), farthest));
      candidates.part().centres.offer(key(node.get(lower), -links, name), name, degree);
    }
    if (nearest > atLeast) {
      candidates.part().count(nearest, row);
      candidates.part().outermost.offer(key(-nearest, links, name), name, degree);
    }
  }

  /** Orders by two numbers, and scatters the ties over the graph. */
  private static long key(long first, long second, Span name) {
    long tie = NameHash.of(name) & ((1 << HASH_BITS) - 1);
    return (((first << DEGREE_BITS) + second) << HASH_BITS) + tie;
  }

  @Override
  public Step next(Step last) {
    if (last == Step.START) {
      degrees = counted.value();
      return place;
    } else if (last == bound || last == tighten) {
      return judge(candidates.value(), last == bound);
    } else if (last == place || arrivals.value() > 0) {
      hop = last == place ? 1 : hop + 1;
      return search;
    }
    atLeast = Math.max(atLeast, hop - 1);
    reach = new int[Long.SIZE];
    Arrays.fill(reach, hop - 1);
    return bound;
  }

  private Step judge(Candidates now, boolean afterSearch) {
    atMost = Math.max(atLeast, now.atMost);
    centres = afterSearch ? names(now.centres).toList() : centres;
    if (now.count > 0 && (afterSearch || now.count < left)) {
      left = now.count;
      reach = now.reach;
      return tighten;
    } else if (now.count == 0 || rounds == maxRounds) {
      return Step.STOP;
    }
    rounds++;
    seeds = NameTable.of(Stream.concat(centres.stream(), names(now.outermost)).toList());
    return place;
  }

  private static Stream<String> names(Shortlist nodes) {
    return nodes.entries().stream().map(Shortlist.Entry::name);
  }
}
