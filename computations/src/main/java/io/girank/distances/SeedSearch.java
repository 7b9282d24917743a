package io.girank.distances;

import io.girank.engine.name.NameTable;
import io.girank.program.BuiltInProgram;
import io.girank.program.Node;
import io.girank.program.Step;
import io.girank.program.Sum;
import java.util.List;

/** Has all seeds advance one link per superstep, until no node learns of a shorter way. */
abstract class SeedSearch extends BuiltInProgram {
  final Sum firstReached = sum();

  /** The seeds by column, until they are placed. */
  private NameTable seeds = new NameTable();

  long reached;

  SeedSearch() {
    step("advance", this::advance).changesOnly();
  }

  /** Sets the seeds, and the greatest distance that counts. */
  final void define(List<String> names, double bound) {
    seeds = NameTable.of(names);
    size(names.size(), bound);
  }

  abstract void size(int seedCount, double bound);

  abstract void place(Node node, int seed);

  abstract void advance(Node node);

  @Override
  public final void start(Node node) {
    int seed = seeds.find(bytes(node));
    if (seed >= 0) {
      place(node, seed);
      firstReached.add(1);
    }
  }

  @Override
  public Step next(Step last) {
    seeds = last == Step.START ? new NameTable() : seeds;
    reached += (long) firstReached.value();
    return super.next(last);
  }
}
