package io.girank.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/**
 * The value of a vertex: the links of the nodes whose names hash to it, which all queries share,
 * and each query's paths that rest there.
 */
public final class PathBlock implements Writable {
  LinkStore links = new LinkStore();

  /** By the query's line. */
  private final SortedMap<Integer, QueryPaths> paths = new TreeMap<>();

  /** The lines of the queries that the last superstep moved. */
  private List<Integer> running = List.of();

  /** Kept only to save parsing them in each superstep. */
  @Nullable QueryBatch queries;

  /** Moves the paths of each query that has instructions one link further. */
  BatchOutcome advance(
      QueryBatch batch,
      BatchInstructions instructions,
      int id,
      Iterable<Packet> messages,
      ObjIntConsumer<Packet> network) {
    running.stream()
        .filter(line -> !instructions.byLine.containsKey(line))
        .forEach(line -> pathsOf(line).keepOnlyAnswer());
    running = List.copyOf(instructions.byLine.keySet());
    BatchOutcome outcome = new BatchOutcome();
    ListMultimap<Integer, Packet> arrived = ArrayListMultimap.create();
    messages.forEach(packet -> arrived.put(packet.line(), packet.ofLine(packet.line())));
    instructions.byLine.forEach(
        (line, step) -> {
          ObjIntConsumer<Packet> sender = (packet, to) -> network.accept(packet.ofLine(line), to);
          PathExpander expander = new PathExpander(batch.at(line), step, id, pathsOf(line), sender);
          Queue<Packet> packets = new ArrayDeque<>(arrived.removeAll(line));
          outcome.of(line).add(expander.run(Iterables.consumingIterable(packets)));
        });
    return outcome;
  }

  private QueryPaths pathsOf(int line) {
    return paths.computeIfAbsent(line, unused -> new QueryPaths(links));
  }

  /** This block's part of the answers as output lines, in order. */
  public Iterator<byte[]> lines() {
    return Iterators.concat(Iterators.transform(paths.keySet().iterator(), this::lines));
  }

  private Iterator<byte[]> lines(int line) {
    Iterator<byte[]> rows = pathsOf(line).lines();
    byte[] number = (line + "\t").getBytes(UTF_8);
    return line == BatchQuery.ALONE
        ? rows
        : Iterators.transform(rows, row -> Bytes.concat(number, row));
  }

  /** Whether the lines start with the number of their query. */
  boolean isNumbered() {
    return !paths.containsKey(BatchQuery.ALONE);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    links.write(out);
    Wire.write(out, Ints.toArray(running));
    ByLine.write(out, paths);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    links = new LinkStore();
    links.readFields(in);
    running = Ints.asList(Wire.readInts(in));
    ByLine.read(in, paths, line -> new QueryPaths(links));
  }
}
