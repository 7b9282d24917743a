package io.girank.input.read;

import io.girank.input.ColumnRoles;
import io.girank.input.Format;
import io.girank.input.ReadSettings;
import io.girank.input.decode.Lines;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import io.girank.input.parse.TripleSink;
import io.girank.input.parse.graph.DimacsParser;
import io.girank.input.parse.graph.DotParser;
import io.girank.input.parse.graph.EdgeIndexParser;
import io.girank.input.parse.graph.GexfParser;
import io.girank.input.parse.graph.GiraphJsonParser;
import io.girank.input.parse.graph.GmlParser;
import io.girank.input.parse.graph.GraphMlParser;
import io.girank.input.parse.graph.LglParser;
import io.girank.input.parse.graph.LinkOutput;
import io.girank.input.parse.graph.LinkRules;
import io.girank.input.parse.graph.MatrixParser;
import io.girank.input.parse.graph.MetisParser;
import io.girank.input.parse.graph.NodeLinkParser;
import io.girank.input.parse.graph.PajekParser;
import io.girank.input.parse.rdf.FileScope;
import io.girank.input.parse.rdf.NTriplesParser;
import io.girank.input.parse.rdf.RioParser;
import io.girank.input.plan.InputPiece;
import io.girank.input.select.GraphFilter;
import io.girank.input.unpack.StoredFile;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The parser for each format that is not read as rows. */
final class DocumentParsers {
  private DocumentParsers() {}

  /** With {@code literals} false, only the links of an RDF piece are handed over. */
  static Parser triples(
      InputPiece piece, Lines lines, PieceReport report, TripleSink sink, boolean literals) {
    Format format = piece.schema().format();
    if (format == Format.NTRIPLES) {
      return new NTriplesParser(lines, report, sink, literals, report.strict());
    }
    StoredFile file = piece.stored();
    FileScope scope = FileScope.of(piece.scope(), file.name());
    long textBytes = (long) (file.length() * (double) file.compression().expansion());
    return new RioParser(format, lines, report, sink, literals, scope, textBytes);
  }

  static Parser links(
      InputPiece piece, Lines lines, PieceReport report, ReadSettings settings, LinkSink sink) {
    Format format = piece.schema().format();
    // The settings describe the main input, which alone passes the filter; not a side file.
    LinkRules rules = LinkRules.PLAIN;
    if (sink instanceof GraphFilter) {
      Optional<String> weight =
          format.document() ? weightName(settings.columns(), format, report) : Optional.empty();
      rules = new LinkRules(settings.weighted(), weight, settings.links().undirected());
    }
    LinkOutput output = new LinkOutput(rules, report, sink);
    return switch (format) {
      case GRAPHML -> new GraphMlParser(lines, report, output);
      case GEXF -> new GexfParser(lines, report, output);
      case GML -> new GmlParser(lines, report, output);
      case PAJEK -> new PajekParser(lines, report, output);
      case DOT -> new DotParser(lines, report, output);
      case NODE_LINK -> new NodeLinkParser(lines, report, output);
      case METIS -> new MetisParser(lines, report, output);
      case LGL -> new LglParser(lines, report, output);
      case MATRIX -> new MatrixParser(lines, piece.schema(), report, output);
      case EDGE_INDEX -> new EdgeIndexParser(lines, piece.table(), report, output);
      case DIMACS -> new DimacsParser(lines, report, output);
      case GIRAPH_JSON -> new GiraphJsonParser(lines, report, output);
      default -> throw new IllegalArgumentException(format + " is no graph document.");
    };
  }

  /** The attribute that {@code --columns} names as the weight. It can change nothing else. */
  private static Optional<String> weightName(ColumnRoles roles, Format format, PieceReport report) {
    Map<String, String> columns = roles.columns();
    Optional<String> name = Optional.ofNullable(columns.get("weight")).filter(w -> !w.equals("3"));
    if (!columns.getOrDefault("source", "1").matches("1|source")
        || !columns.getOrDefault("target", "2").matches("2|target")
        || (name.isPresent()
            && Set.of(Format.DIMACS, Format.GIRAPH_JSON, Format.METIS, Format.LGL)
                .contains(format))) {
      throw report.fatal(
          1,
          "a graph file has no columns; leave out --columns, or name only an attribute with it, as"
              + " in source,target,weight=NAME");
    }
    return name;
  }
}
