package io.girank.input.read;

import io.girank.input.Format;
import io.girank.input.ReadSettings;
import io.girank.input.decode.Lines;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import io.girank.input.parse.TripleSink;
import io.girank.input.parse.rdf.NTriplesParser;
import io.girank.input.parse.rdf.TurtleParser;
import io.girank.input.plan.InputPiece;

/** The parser for each format that is not read as rows. */
final class DocumentParsers {
  private DocumentParsers() {}

  /** With {@code literals} false, only the links of an RDF piece are handed over. */
  static Parser triples(
      InputPiece piece, Lines lines, PieceReport report, TripleSink sink, boolean literals) {
    return piece.schema().format() == Format.TURTLE
        ? new TurtleParser(lines, report, sink, literals, piece.scope())
        : new NTriplesParser(lines, report, sink, literals, report.strict());
  }

  static Parser links(
      InputPiece piece, Lines lines, PieceReport report, ReadSettings settings, LinkSink sink) {
    throw report.fatal(1, "not read");
  }
}
