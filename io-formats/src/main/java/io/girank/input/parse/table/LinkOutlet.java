package io.girank.input.parse.table;

import io.girank.engine.name.Span;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import io.girank.input.recognise.FileSchema;
import io.girank.input.recognise.Numbering;
import io.girank.input.recognise.RowMeaning;
import org.jspecify.annotations.Nullable;

/** Hands a table's links on as its {@link RowMeaning} and {@link Numbering} say. */
final class LinkOutlet {
  private final LinkSink sink;
  private final boolean reversedLater;
  private final long endOfNumbers;
  private long undeclared;

  /**
   * @param reversedLater whether a later stage adds each link's reverse anyway
   */
  LinkOutlet(FileSchema schema, TableDialect piece, boolean reversedLater, LinkSink sink) {
    this.sink = sink;
    this.reversedLater = reversedLater;
    this.endOfNumbers = schema.numbering().first() + schema.numbering().nodes();
    // The piece that holds the declaration declares the nodes.
    this.undeclared = piece.preambleLines() > 0 ? schema.numbering().first() : endOfNumbers;
  }

  /** Declares a batch of the numbered nodes, and returns whether there were any left. */
  boolean declareNodes() {
    long first = undeclared;
    while (undeclared < Math.min(endOfNumbers, first + Parser.BATCH)) {
      sink.node(Span.of(Long.toString(undeclared++)));
    }
    return undeclared > first;
  }

  void node(Span name) {
    sink.node(name);
  }

  void link(Span from, @Nullable Span relation, Span to, double weight, boolean bothWays) {
    put(from, relation, to, weight);
    if (bothWays && !reversedLater && !from.sameAs(to)) {
      put(to, relation, from, weight);
      sink.mirrored();
    }
  }

  private void put(Span from, @Nullable Span relation, Span to, double weight) {
    if (relation == null) {
      sink.link(from, to, weight);
    } else {
      sink.link(from, relation, to, weight);
    }
  }
}
