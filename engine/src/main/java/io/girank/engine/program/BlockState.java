package io.girank.engine.program;

import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.block.Routes;
import io.girank.engine.wire.FieldsWritable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A vertex program in one block: its values, and what it does in a superstep. Knows no Giraph. */
public final class BlockState implements FieldsWritable {
  private Table table = new Table();
  private final Exchange in = new Exchange(false);
  private final Exchange out = new Exchange(true);

  /** Between {@link #turnLinks} and the first step, the exports of {@link #outLinks}. */
  private @Nullable SortedMap<Integer, int[]> targets;

  /** In that time, what it would have sent to itself. */
  private @Nullable Parcel ownLinks;

  private @Nullable OutLinks outLinks;
  private transient boolean[] listed = {};

  public Table table() {
    return table;
  }

  /** The superstep before the first, for a program that {@link Kernel#readsOutLinks}. */
  public static void turnLinks(int id, Block block, BiConsumer<Integer, Parcel> network) {
    BlockState state = new BlockState();
    state.targets =
        OutLinks.send(
            id,
            block,
            (to, parcel) -> {
              if (to == id) {
                state.ownLinks = parcel;
              } else {
                network.accept(to, parcel);
              }
            });
    block.setState(state);
  }

  /** Runs the kernel's coming step on a block, which has got these parcels. */
  public static void step(
      Kernel kernel,
      int id,
      Block block,
      List<Parcel.Content> parcels,
      BiConsumer<Integer, Parcel> network) {
    if (kernel.starts() && !kernel.readsOutLinks()) {
      block.setState(new BlockState());
    }
    BlockState state = block.state(BlockState.class);
    state.open(kernel, id, block, parcels);
    IntArrayList changed = state.run(kernel, block);
    state.send(kernel, id, block, changed, network);
  }

  private void open(Kernel kernel, int id, Block block, List<Parcel.Content> parcels) {
    Neighbours none = Neighbours.none(kernel.columns().size());
    if (kernel.starts()) {
      table = new Table(kernel.columns(), block.size());
      List<Parcel.Content> links = new ArrayList<>(parcels);
      Optional.ofNullable(ownLinks).ifPresent(own -> links.add(own.content()));
      links.sort(Comparator.comparingInt(Parcel.Content::sender));
      outLinks = targets == null ? null : OutLinks.receive(block, targets, links);
      targets = null;
      ownLinks = null;
    }
    kernel.open(
        table,
        new BlockFacts(id, block),
        kernel.starts()
            ? none
            : in.receive(kernel, table, block.routes(), block.inLinks(), parcels),
        kernel.starts() || outLinks == null
            ? none
            : out.receive(kernel, table, outLinks.routes(), outLinks.links(), parcels));
  }

  /** Returns the nodes that have changed, if any step goes by those. */
  private IntArrayList run(Kernel kernel, Block block) {
    IntArrayList changed = new IntArrayList();
    boolean lists = listsChanges(kernel);
    if (kernel.scope() == Kernel.Scope.ALL) {
      for (int node = 0; node < block.size(); node++) {
        if (kernel.run(node) && lists) {
          changed.add(node);
        }
      }
    } else {
      for (int node : nearChanges(block)) {
        listed[node] = false;
        if (kernel.run(node)) {
          changed.add(node);
        }
      }
    }
    in.forgetChanges();
    out.forgetChanges();
    return changed;
  }

  private static boolean listsChanges(Kernel kernel) {
    return !kernel.scopes().equals(Set.of(Kernel.Scope.ALL));
  }

  /** In order, so that links are read from front to back. */
  private int[] nearChanges(Block block) {
    if (listed.length == 0) {
      listed = new boolean[block.size()];
    }
    IntArrayList nodes = new IntArrayList();
    IntConsumer list =
        node -> {
          if (!listed[node]) {
            listed[node] = true;
            nodes.add(node);
          }
        };
    in.wake(block.inLinks(), list);
    if (outLinks != null) {
      out.wake(outLinks.links(), list);
    }
    int[] ordered = nodes.toIntArray();
    Arrays.sort(ordered);
    return ordered;
  }

  private void send(
      Kernel kernel,
      int id,
      Block block,
      IntArrayList changed,
      BiConsumer<Integer, Parcel> network) {
    BiConsumer<Exchange, Routes> over =
        (exchange, routes) -> {
          if (listsChanges(kernel)) {
            exchange.sendSome(id, routes, table, changed, network);
          } else {
            exchange.sendAll(id, routes, table, kernel.changedColumns(), network);
          }
        };
    over.accept(in, block.routes());
    if (outLinks != null) {
      over.accept(out, outLinks.routes());
    }
  }
}
