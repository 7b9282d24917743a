package io.girank.stats;

import io.girank.engine.census.Shortlist;
import io.girank.engine.phase.Phase;
import io.girank.engine.phase.Steering;
import io.girank.engine.phase.Superstep;
import io.girank.stats.DiameterOrders.Step;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The diameter of one component, ignoring direction, by bounds (Takes and Kosters, "Determining the
 * diameter of small world networks", 2011). Each round searches from up to 64 nodes at once, some
 * central and some far out, and clears the nodes that cannot end a longer way than the longest
 * found.
 *
 * <p>Both ends of such a way would be suspects, so a node's upper bound only has to cover the other
 * suspects. Clearing some thus clears more, as in iFUB, with no further search.
 */
final class DiameterSearch implements Phase {
  private static final Superstep STEP =
      new Superstep(BlockDiameter.class, NodeDiameter.class, null);

  private final DiameterOrders orders = new DiameterOrders();
  private List<String> centres = List.of();
  private long suspects;
  private int atMost;
  private int maxRounds;

  /** Sets up the first superstep, in the component of this node. */
  void start(Steering master, String node, int rounds) {
    maxRounds = rounds;
    search(master, List.of(node));
  }

  private void search(Steering master, List<String> seeds) {
    orders.seeds = seeds;
    orders.hop = 0;
    run(master, Step.SEARCH);
  }

  @Override
  public boolean advance(Steering master) {
    if (orders.step != Step.SEARCH) {
      return judge(master, Suspects.TOTAL.read(master));
    }
    if (DiameterOrders.ARRIVALS.read(master).get(0) > 0) {
      orders.hop++;
      run(master, Step.SEARCH);
    } else {
      orders.atLeast = Math.max(orders.atLeast, orders.hop - 1);
      orders.reach = new int[Long.SIZE];
      Arrays.fill(orders.reach, orders.hop - 1);
      run(master, Step.BOUND);
    }
    return true;
  }

  private boolean judge(Steering master, Suspects left) {
    atMost = Math.max(orders.atLeast, left.atMost);
    if (orders.step == Step.BOUND) {
      centres = names(left.centres);
    }
    if (left.count == 0) {
      return false;
    }
    if (orders.step == Step.BOUND || left.count < suspects) {
      suspects = left.count;
      orders.reach = left.reach;
      run(master, Step.TIGHTEN);
    } else if (orders.round < maxRounds) {
      orders.round++;
      search(
          master,
          Stream.concat(centres.stream(), names(left.outermost).stream()).distinct().toList());
    } else {
      return false;
    }
    return true;
  }

  private static List<String> names(Shortlist nodes) {
    return nodes.entries().stream().map(Shortlist.Entry::name).toList();
  }

  private void run(Steering master, Step step) {
    orders.step = step;
    DiameterOrders.ARRIVALS.open(master);
    Suspects.TOTAL.open(master);
    master.run(STEP, orders);
  }

  int atLeast() {
    return orders.atLeast;
  }

  int atMost() {
    return atMost;
  }

  int rounds() {
    return orders.round;
  }
}
