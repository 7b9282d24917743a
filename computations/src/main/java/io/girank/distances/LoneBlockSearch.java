package io.girank.distances;

import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.engine.aggregate.Sums;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;

/**
 * The search in a graph that is one block. No other block has to be waited for, so all hops take
 * one superstep, and each costs only the links out of its frontier.
 */
final class LoneBlockSearch {
  private final HopTable table;
  private final int width;

  /** The out-links, as compressed sparse rows. */
  private final int[] starts;

  private final int[] targets;

  LoneBlockSearch(int id, Block block) {
    table = block.state(HopTable.class);
    width = table.width();
    InLinks links = block.inLinks();
    int[] sources = block.routes().exports().getOrDefault(id, new int[0]);
    targets = new int[links.start(block.size())];
    starts = new int[block.size() + 1];
    for (int link = 0; link < targets.length; link++) {
      starts[sources[links.slot(link)]]++;
    }
    for (int node = 0; node < block.size(); node++) {
      starts[node + 1] += starts[node];
    }
    // Rows fill from their ends, which leaves each entry of starts at its row's start.
    for (int node = 0; node < block.size(); node++) {
      for (int link = links.start(node); link < links.start(node + 1); link++) {
        targets[--starts[sources[links.slot(link)]]] = node;
      }
    }
  }

  /** Checkpoints lie between supersteps, so a job that saves them goes hop by hop. */
  static boolean applies(long blocks, Configuration conf) {
    return blocks == 1
        && GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) == 0
        && conf.get(GiraphConstants.RESTART_SUPERSTEP) == null
        && GiraphConstants.RESTART_JOB_ID.get(conf) == null;
  }

  /** Goes on from the seeds' nodes and their {@code rows} of bits, for at most so many hops. */
  void follow(BitSet seeds, long[] rows, int maxDistance, Sums counts) {
    IntArrayList frontier = new IntArrayList(seeds.stream().toArray());
    long[] sent = rows;
    long[] arrived = new long[rows.length];
    boolean[] listed = new boolean[starts.length - 1];
    HopOrders hop = new HopOrders();
    while (!frontier.isEmpty() && hop.number < maxDistance) {
      hop.number++;
      IntArrayList touched = new IntArrayList();
      for (int i = 0; i < frontier.size(); i++) {
        pass(frontier.getInt(i), sent, arrived, listed, touched);
      }
      frontier.clear();
      for (int i = 0; i < touched.size(); i++) {
        int node = touched.getInt(i);
        listed[node] = false;
        if (hop.arrive(table, node, arrived, counts)) {
          frontier.add(node);
        }
      }
      counts.add(HopOrders.Count.FURTHER_HOPS, frontier.isEmpty() ? 0 : 1);
      long[] emptied = sent;
      sent = arrived;
      arrived = emptied;
    }
  }

  /** Moves a node's row of {@code sent} to its targets' rows of {@code arrived}. */
  private void pass(int node, long[] sent, long[] arrived, boolean[] listed, IntArrayList touched) {
    for (int link = starts[node]; link < starts[node + 1]; link++) {
      int target = targets[link];
      for (int word = 0; word < width; word++) {
        arrived[target * width + word] |= sent[node * width + word];
      }
      if (!listed[target]) {
        listed[target] = true;
        touched.add(target);
      }
    }
    Arrays.fill(sent, node * width, (node + 1) * width, 0);
  }
}
