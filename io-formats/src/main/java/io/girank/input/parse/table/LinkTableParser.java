package io.girank.input.parse.table;

import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import io.girank.input.recognise.FileSchema;
import io.girank.input.recognise.RowMeaning;
import org.jspecify.annotations.Nullable;

/**
 * What the parsers of link tables share: the rows, and the way out for links and declared nodes.
 */
public abstract class LinkTableParser implements Parser {
  final Rows rows;
  final ReadReport report;
  final RowMeaning meaning;
  final int weightColumn;
  final Span source = new Span();
  final Span target = new Span();
  private final LinkSink sink;
  private final boolean reversedLater;
  private final long endOfNumbers;
  private long undeclared;

  /**
   * A piece of a table, and where its links go.
   *
   * @param table the file's dialect, with the piece's preamble
   * @param reversedLater whether a later stage adds each link's reverse anyway
   */
  public record Input(
      Lines lines,
      FileSchema schema,
      TableDialect table,
      boolean reversedLater,
      ReadReport report,
      LinkSink sink) {}

  LinkTableParser(Input in) {
    FileSchema schema = in.schema();
    this.rows = new Rows(in.lines(), in.table(), in.report());
    this.report = in.report();
    this.meaning = schema.meaning();
    this.weightColumn =
        in.table().columns().size() > 2 ? in.table().columns().get(2) : Weights.NONE;
    this.sink = in.sink();
    this.reversedLater = in.reversedLater();
    this.endOfNumbers = schema.numbering().first() + schema.numbering().nodes();
    // The piece that holds the declaration declares the nodes.
    this.undeclared = in.table().preambleLines() > 0 ? schema.numbering().first() : endOfNumbers;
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
