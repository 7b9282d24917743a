package io.girank.path;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.io.Writable;

/** The master's side of a job's queries. They share supersteps, and each goes at its own pace. */
final class BatchProgress implements Writable {
  /** Each may have as many paths in flight as the cap allows, so further ones wait their turn. */
  static final int AT_ONCE = 32;

  private final QueryBatch batch;
  private final SortedMap<Integer, QueryProgress> begun = new TreeMap<>();
  private final List<Integer> running = new ArrayList<>();

  BatchProgress(QueryBatch batch) {
    this.batch = batch;
    admit();
  }

  private void admit() {
    while (running.size() < AT_ONCE && begun.size() < batch.queries().size()) {
      BatchQuery next = batch.queries().get(begun.size());
      begun.put(next.line(), new QueryProgress(next.plan()));
      running.add(next.line());
    }
  }

  QueryProgress of(int line) {
    return requireNonNull(begun.get(line));
  }

  /** The instructions for the coming superstep. */
  BatchInstructions instructions() {
    BatchInstructions instructions = new BatchInstructions();
    running.forEach(line -> instructions.byLine.put(line, of(line).instructions()));
    return instructions;
  }

  /** Takes the outcome of {@link #instructions}, and moves on. False if every query has ended. */
  boolean advance(BatchOutcome outcome) {
    for (Integer line : List.copyOf(running)) {
      if (!BatchQuery.naming(line, () -> of(line).advance(outcome.of(line)))) {
        running.remove(line);
      }
    }
    admit();
    return !running.isEmpty();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    ByLine.write(out, begun);
    Wire.write(out, Ints.toArray(running));
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    ByLine.read(in, begun, line -> new QueryProgress(batch.at(line).plan()));
    running.clear();
    running.addAll(Ints.asList(Wire.readInts(in)));
  }
}
