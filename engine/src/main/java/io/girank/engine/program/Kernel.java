package io.girank.engine.program;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Writable;

/** A run of a vertex program, as the layouts see it. The master broadcasts it to each superstep. */
public interface Kernel extends Writable {
  /** Which nodes a step runs on, and which of their neighbours they see. */
  enum Scope {
    ALL,
    /** Those with a changed neighbour. They see all neighbours. */
    NEAR_CHANGES,
    /** The same, but they see only the changed ones. */
    CHANGES
  }

  /** What a program needs of the node layout, which pays for each with messages. */
  enum Need {
    /** {@link NodeFacts} about in-links. */
    IN_DEGREES,
    /** More of its neighbours than the weighted sum of one column over in-links. */
    SINGLE_LINKS
  }

  /** A copy for one thread. */
  Kernel copy(Configuration conf);

  /** This, or a copy if it has only been read from its bytes. */
  Kernel usable(Configuration conf);

  List<ColumnSpec> columns();

  boolean needs(Need need);

  /** Whether the coming step is the first, in which no node has heard from any other. */
  boolean starts();

  /** That of the coming step. */
  Scope scope();

  /** Those of all steps after the first. */
  Set<Scope> scopes();

  /** Turns to the nodes of a table. */
  void open(Table table, NodeFacts facts, Neighbours in, Neighbours out);

  /** Runs the step on one of them, and returns whether what its neighbours read has changed. */
  boolean run(int node);

  /** The columns in which a value has changed since {@link #takeTotals}. */
  BitSet changedColumns();

  /** What the nodes have added up since the last call. */
  Totals takeTotals();

  /** Takes a superstep's totals, and chooses the next step. Returns false if there is none. */
  boolean advance(Totals totals);

  /** Whether some column is read over out-links, which the layouts then have to turn round. */
  default boolean readsOutLinks() {
    return columns().stream().anyMatch(ColumnSpec::overOut);
  }

  /** Whether some step sees a neighbour that has not just changed. */
  default boolean seesUnchanged() {
    return !scopes().equals(Set.of(Scope.CHANGES));
  }
}
