package io.girank.engine.program;

import com.google.common.primitives.Ints;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.block.Routes;
import io.girank.engine.wire.FieldsWritable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The way of a program's values to and from one block, over its links in one direction.
 *
 * <p>A parcel holds one column. Its ints are the direction, the column, and the places of its rows
 * among the sender's slots; with no places it has a row for each.
 */
final class Exchange implements FieldsWritable {
  private static final int HEAD = 2;

  /** Changes are few if they are at most this share of the nodes or slots. */
  private static final int FEW = 64;

  /** After so many scans of all links for few changes, an index pays for its time and memory. */
  private static final int SCANS_BEFORE_INDEX = 8;

  private boolean out;

  /** By column, the latest row for each slot. */
  private long[] @Nullable [] latest = {};

  /** By column, the rows of this superstep's changes. {@link #rows} says which a slot has. */
  private transient long[] @Nullable [] changes = {};

  private transient int[] rows = {};
  private final transient IntArrayList changedSlots = new IntArrayList();
  private transient @Nullable InLinks bySlot;
  private transient int scans;

  Exchange() {}

  Exchange(boolean out) {
    this.out = out;
  }

  private boolean carries(ColumnSpec column) {
    return out ? column.overOut() : column.overIn();
  }

  /** Sends some columns for all nodes. */
  void sendAll(
      int id, Routes routes, Table table, BitSet columns, BiConsumer<Integer, Parcel> network) {
    routes
        .exports()
        .forEach((to, nodes) -> send(id, to, table, columns, nodes, Parcel.NO_INTS, network));
  }

  /** Sends the rows of some nodes, which are in order. */
  void sendSome(
      int id, Routes routes, Table table, IntArrayList nodes, BiConsumer<Integer, Parcel> network) {
    BitSet columns = new BitSet();
    columns.set(0, table.columns().size());
    routes
        .exports()
        .forEach(
            (to, exported) -> {
              int[] places = places(nodes, exported);
              int[] picked = new int[places.length];
              Arrays.setAll(picked, i -> exported[places[i]]);
              send(id, to, table, columns, picked, places, network);
            });
  }

  private static int[] places(IntArrayList nodes, int[] exported) {
    IntArrayList places = new IntArrayList(Math.min(nodes.size(), exported.length));
    boolean few = nodes.size() < exported.length / FEW;
    for (int i = 0, place = 0; i < nodes.size() && place < exported.length; i++) {
      int node = nodes.getInt(i);
      if (few) {
        int found = Arrays.binarySearch(exported, place, exported.length, node);
        place = found < 0 ? ~found : found;
      }
      while (place < exported.length && exported[place] < node) {
        place++;
      }
      if (place < exported.length && exported[place] == node) {
        places.add(place);
      }
    }
    return places.toIntArray();
  }

  private void send(
      int id,
      int to,
      Table table,
      BitSet columns,
      int[] nodes,
      int[] places,
      BiConsumer<Integer, Parcel> network) {
    for (int column = 0; nodes.length > 0 && column < table.columns().size(); column++) {
      if (columns.get(column) && carries(table.columns().get(column))) {
        int[] ints = Ints.concat(new int[] {out ? 1 : 0, column}, places);
        network.accept(to, new Parcel(id, ints, table.encode(column, nodes), Parcel.NO_DOUBLES));
      }
    }
  }

  /** Takes in a superstep's parcels, and gives what its step sees. */
  Neighbours receive(
      Kernel kernel, Table table, Routes routes, InLinks links, List<Parcel.Content> all) {
    List<ColumnSpec> columns = table.columns();
    boolean keeps = kernel.seesUnchanged();
    boolean listsChanges = kernel.scope() == Kernel.Scope.CHANGES;
    List<Parcel.Content> parcels =
        all.stream().filter(parcel -> (parcel.ints()[0] == 1) == out).toList();
    if (kernel.scope() != Kernel.Scope.ALL) {
      noteChanges(routes, parcels);
    }
    latest = Arrays.copyOf(latest, columns.size());
    changes = new long[columns.size()][];
    for (int column = 0; column < columns.size(); column++) {
      ColumnSpec spec = columns.get(column);
      if (carries(spec)) {
        latest[column] =
            keeps && latest[column] == null ? spec.blank(routes.slots()) : latest[column];
        changes[column] = listsChanges ? spec.blank(changedSlots.size()) : null;
      }
    }
    for (Parcel.Content parcel : parcels) {
      store(table, parcel, routes.firstSlot(parcel.sender()));
    }
    return listsChanges
        ? new Neighbours(links, changes, rows)
        : new Neighbours(links, latest, null);
  }

  private void noteChanges(Routes routes, List<Parcel.Content> parcels) {
    if (rows.length == 0) {
      rows = new int[routes.slots()];
      Arrays.fill(rows, -1);
    }
    for (Parcel.Content parcel : parcels) {
      int first = routes.firstSlot(parcel.sender());
      int[] ints = parcel.ints();
      for (int i = HEAD; i < ints.length && rows[first + ints[i]] < 0; i++) {
        rows[first + ints[i]] = changedSlots.size();
        changedSlots.add(first + ints[i]);
      }
    }
  }

  private void store(Table table, Parcel.Content parcel, int firstSlot) {
    int[] ints = parcel.ints();
    int column = ints[1];
    int width = table.columns().get(column).width();
    long[] words = table.decode(column, parcel.longs());
    if (changes[column] != null) {
      System.arraycopy(
          words, 0, changes[column], rows[firstSlot + ints[HEAD]] * width, words.length);
    }
    if (ints.length == HEAD) {
      System.arraycopy(words, 0, latest[column], firstSlot * width, words.length);
    }
    for (int i = HEAD; latest[column] != null && i < ints.length; i++) {
      System.arraycopy(
          words, (i - HEAD) * width, latest[column], (firstSlot + ints[i]) * width, width);
    }
  }

  /** Gives each node that has a changed neighbour, at least once. */
  void wake(InLinks links, IntConsumer nodes) {
    boolean few = changedSlots.size() <= Math.max(1, rows.length / FEW);
    if (changedSlots.isEmpty()) {
      return;
    } else if (!few || scans++ < SCANS_BEFORE_INDEX) {
      for (int node = 0; node < links.nodes(); node++) {
        if (hasChangedNeighbour(links, node)) {
          nodes.accept(node);
        }
      }
      return;
    }
    scans = SCANS_BEFORE_INDEX;
    if (bySlot == null) {
      bySlot =
          new InLinks(links.starts(), links.slots(), Parcel.NO_DOUBLES).transposed(rows.length);
    }
    for (int i = 0; i < changedSlots.size(); i++) {
      int slot = changedSlots.getInt(i);
      for (int link = bySlot.start(slot); link < bySlot.start(slot + 1); link++) {
        nodes.accept(bySlot.slot(link));
      }
    }
  }

  private boolean hasChangedNeighbour(InLinks links, int node) {
    for (int link = links.start(node), end = links.start(node + 1); link < end; link++) {
      if (rows[links.slot(link)] >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Ends a superstep. */
  void forgetChanges() {
    changedSlots.forEach((int slot) -> rows[slot] = -1);
    changedSlots.clear();
    changes = new long[0][];
  }
}
