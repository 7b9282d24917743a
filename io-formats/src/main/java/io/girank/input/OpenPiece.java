package io.girank.input;

import io.girank.job.Tally;
import io.girank.parse.AssignmentSink;
import io.girank.parse.Format;
import io.girank.parse.LinkSink;
import io.girank.parse.Parser;
import io.girank.parse.Report;
import io.girank.parse.TripleSink;
import io.girank.parse.guess.Layout;
import io.girank.parse.rdf.NTriplesParser;
import io.girank.parse.rdf.TurtleParser;
import io.girank.parse.table.AdjacencyParser;
import io.girank.parse.table.EdgeParser;
import io.girank.parse.table.NumberedParser;
import io.girank.parse.table.Table;
import io.girank.parse.table.TagParser;
import io.girank.parse.tag.BookmarkParser;
import io.girank.parse.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/** A piece that is being read: its lines, its report, and the parser that its format calls for. */
final class OpenPiece implements PieceReader {
  private final InputPiece piece;
  private final Rejects rejects;
  private final PieceReport report;
  private final Range range;
  private final Lines lines;
  private Parser parser = () -> false;
  private Consumer<Tally> atEnd = tally -> {};
  private boolean ended;

  OpenPiece(InputPiece piece, Configuration conf, Rejects rejects) throws IOException {
    this.piece = piece;
    this.rejects = rejects;
    this.report = new PieceReport(piece, conf, rejects);
    this.range = piece.stored().open(piece.start(), piece.end(), conf);
    this.lines =
        new Lines(new WholeLines(range, piece.start() == 0), piece.layout().encoding(), report);
  }

  boolean rdf() {
    return piece.layout().format().rdf();
  }

  Lines lines() {
    return lines;
  }

  Table table() {
    return piece.table();
  }

  Report report() {
    return report;
  }

  /** Has the sink add its counts when the piece ends. */
  void atEnd(Consumer<Tally> counts) {
    atEnd = counts;
  }

  /** Reads an RDF piece; with {@code literals} false, only its links. */
  void parseTriples(TripleSink sink, boolean literals) {
    parser =
        piece.layout().format() == Format.TURTLE
            ? new TurtleParser(lines, report, sink, literals, piece.scope())
            : new NTriplesParser(lines, report, sink, literals, report.strict());
  }

  /** Reads a piece of a link file that is not RDF. */
  void parseLinks(LinkSink sink) {
    Layout layout = piece.layout();
    parser =
        switch (layout.format()) {
          case ADJACENCY -> new AdjacencyParser(lines, table(), report, sink);
          case PAIRS, MATRIX_MARKET ->
              new NumberedParser(
                  lines,
                  table(),
                  layout.numbering(),
                  layout.format() == Format.MATRIX_MARKET,
                  report,
                  sink);
          default -> new EdgeParser(lines, table(), report, sink);
        };
  }

  void parseAssignments(AssignmentSink sink) {
    parser =
        piece.layout().format() == Format.BOOKMARKS
            ? new BookmarkParser(lines, piece.scope(), report, sink)
            : new TagParser(lines, table(), report, sink);
  }

  @Override
  public boolean advance() throws IOException {
    try {
      if (!ended && !parser.advance()) {
        ended = true;
        finish();
      }
      return !ended;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  void readAll() throws IOException {
    while (!ended) {
      advance();
    }
  }

  private void finish() throws IOException {
    atEnd.accept(tally());
    rejects.close();
    boolean wholeFile = piece.getLength() == piece.stored().length();
    if (wholeFile && parser instanceof NumberedParser numbered && !numbered.complete()) {
      report.notice(
          "does not hold the "
              + piece.layout().numbering().entries()
              + " entries that it declares; check that it is whole");
    }
  }

  @Override
  public long bytesRead() {
    return ended ? piece.getLength() : Math.min(range.position(), piece.end()) - piece.start();
  }

  @Override
  public Tally tally() {
    return report.tally();
  }

  @Override
  public void close() throws IOException {
    try (rejects;
        range) {
      parser.close();
    }
  }
}
