package io.girank.path;

import com.google.common.collect.Iterators;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Codec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.io.Writable;

/** The paths of one query that rest in one block. */
final class QueryPaths implements Writable {
  final LinkStore links;

  /**
   * Where the current step's searches have been, and to which other blocks' nodes they have sent.
   */
  LongOpenHashSet visited = new LongOpenHashSet();

  /** How many of those visits are to this block's own nodes. */
  long ownVisits;

  /**
   * Paths that have finished a step. They wait for its longer ones or, after the last, for output.
   */
  Frontier resting = new Frontier();

  /** The paths that have finished the current step, if {@link QueryPlan#findsRepeats}. */
  private NameTable known = new NameTable();

  /** For {@code nodes()}: where a path has ended. */
  BitSet ended = new BitSet();

  /** The rows that the master put together. Only the first block has any. */
  List<byte[]> rows = List.of();

  private record Stored(
      long[] visited, long ownVisits, List<Packet> resting, BitSet ended, List<byte[]> rows) {}

  QueryPaths(LinkStore links) {
    this.links = links;
  }

  /** This block's part of the answer as output lines, in order. */
  Iterator<byte[]> lines() {
    if (!rows.isEmpty()) {
      return rows.iterator();
    }
    int[] places = IntStream.range(0, resting.size()).toArray();
    IntArrays.mergeSort(places, (a, b) -> resting.compare(a, b, links));
    return Iterators.transform(
        IntArrayList.wrap(places).iterator(), place -> resting.line(place, links));
  }

  /** Whether the current step yields this path for the first time. */
  boolean isNew(byte[] line) {
    int before = known.names().size();
    return known.intern(Span.of(line)) == before;
  }

  /** What counts towards the cap on paths in flight. */
  long weight() {
    return Math.max(ownVisits, resting.weight())
        + known.names().byteCount() / Frontier.BYTES_PER_PATH;
  }

  void forgetVisits() {
    known = new NameTable();
    visited = new LongOpenHashSet();
    ownVisits = 0;
  }

  /** Frees all but the answer, once the query has ended. */
  void keepOnlyAnswer() {
    forgetVisits();
    ended = new BitSet();
  }

  @Override
  public void write(DataOutput out) throws IOException {

    known.names().write(out);
    List<Packet> packets = new ArrayList<>();
    PathOutbox outbox = new PathOutbox(packets::add);
    for (int place = 0; place < resting.size(); place++) {
      outbox.send(links.term(resting.node(place)), resting.walk(place));
    }
    outbox.flush();
    Codec.writeRecord(out, new Stored(visited.toLongArray(), ownVisits, packets, ended, rows));
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    known = new NameTable();
    known.readFields(in);
    Stored stored = Codec.readRecord(in, Stored.class);
    visited = new LongOpenHashSet(stored.visited);
    ownVisits = stored.ownVisits;
    resting = new Frontier();
    stored.resting.forEach(packet -> PathOutbox.unpack(packet, links, resting));
    ended = stored.ended;
    rows = stored.rows;
  }
}
