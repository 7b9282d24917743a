package io.girank.input.read;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.Format;
import io.girank.input.ReadSettings;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.WholeLines;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import io.girank.input.parse.TripleSink;
import io.girank.input.parse.bookmark.BookmarkParser;
import io.girank.input.parse.bookmark.DeliciousParser;
import io.girank.input.parse.table.AdjacencyParser;
import io.girank.input.parse.table.EdgeParser;
import io.girank.input.parse.table.LinkTableParser;
import io.girank.input.parse.table.NumberedParser;
import io.girank.input.parse.table.TagParser;
import io.girank.input.parse.warc.Captures;
import io.girank.input.parse.warc.Sitemap;
import io.girank.input.parse.warc.WarcCatalog;
import io.girank.input.parse.warc.WarcLinkParser;
import io.girank.input.parse.wiki.SqlDump;
import io.girank.input.parse.wiki.WikiLinkParser;
import io.girank.input.parse.wiki.WikiPages;
import io.girank.input.plan.InputPiece;
import io.girank.input.recognise.RowMeaning;
import io.girank.input.recognise.SchemaWords;
import io.girank.input.unpack.TextRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;

/** A piece that is being read: its lines, its report, and the parser that its format calls for. */
final class OpenPiece implements PieceReader {
  private final InputPiece piece;
  private final ReadSettings settings;
  private final BrokenLineSink rejects;
  private final PieceReport report;
  private final TextRange range;
  private final Lines lines;
  private Parser parser = () -> false;
  private Consumer<InputCounts> atEnd = inputCounts -> {};
  private boolean ended;

  OpenPiece(InputPiece piece, Configuration conf, ReadSettings settings, BrokenLineSink rejects)
      throws IOException {
    this.settings = settings;
    this.piece = piece;
    this.rejects = rejects;
    this.report = new PieceReport(piece, conf, settings.strict(), rejects);
    this.range = piece.stored().open(piece.start(), piece.end(), conf);
    this.lines =
        new Lines(new WholeLines(range, piece.start() == 0), piece.schema().encoding(), report);
  }

  boolean rdf() {
    return piece.schema().format().rdf();
  }

  Lines lines() {
    return lines;
  }

  TableDialect table() {
    return piece.table();
  }

  ReadReport report() {
    return report;
  }

  /** Has the sink add its counts when the piece ends. */
  void atEnd(Consumer<InputCounts> counts) {
    atEnd = counts;
  }

  /** Reads an RDF piece; with {@code literals} false, only its links. */
  void parseTriples(TripleSink sink, boolean literals) {
    parser = DocumentParsers.triples(piece, lines, report, sink, literals);
  }

  /** The bytes of a piece that is a whole file, as the rows of an SQL dump. */
  SqlDump sqlRows() throws IOException {
    return new SqlDump(range, report);
  }

  /**
   * Reads one of a wiki's tables. Only that of the links has more to give than {@code pages} holds.
   */
  void parseWiki(WikiPages pages, LinkSink sink) throws IOException {
    if (piece.schema().table().header().equals(List.of("pagelinks"))) {
      parser = new WikiLinkParser(sqlRows(), pages, report, sink);
    }
  }

  /** The bytes of a piece that is a whole file, as WARC records. */
  Captures captures(ReadReport to) {
    return new Captures(piece.stored().name(), range, to);
  }

  void parseCrawl(WarcCatalog catalog, LinkSink sink) {
    parser = new WarcLinkParser(captures(report), catalog, report, sink);
  }

  void readAddresses(Consumer<String> addresses, Consumer<String> sitemaps) throws IOException {
    if (piece.schema().format() == Format.SITEMAP) {
      Sitemap.read(lines, report, addresses, sitemaps);
      return;
    }
    if (!hasBookmarks()) {
      SideTables.addresses(this, addresses);
      return;
    }
    Consumer<Span> each = address -> addresses.accept(address.toString());
    parser = bookmarks((user, tag, address) -> each.accept(address), each);
    readAll();
  }

  private boolean hasBookmarks() {
    return piece.schema().format() == Format.BOOKMARKS
        || piece.schema().format() == Format.DELICIOUS;
  }

  private Parser bookmarks(AssignmentSink sink, Consumer<Span> untagged) {
    return piece.schema().format() == Format.BOOKMARKS
        ? new BookmarkParser(lines, piece.scope(), report, sink, untagged)
        : new DeliciousParser(lines, piece.scope(), report, sink, untagged);
  }

  /** Tells the summary how this piece was read, given its first record. */
  void tell(String record, String first) {
    if (!first.isEmpty()) {
      String how = SchemaWords.of(piece.schema());
      String sentence =
          "Read %s as %s; first %s: %s".formatted(piece.stored().name(), how, record, first);
      inputCounts().read(how, piece.index(), sentence);
    }
  }

  /** Reads a piece of a link file that is not RDF. */
  void parseLinks(LinkSink sink, boolean reversedLater) {
    LinkTableParser.Input table =
        new LinkTableParser.Input(lines, piece.schema(), table(), reversedLater, report, sink);
    parser =
        switch (piece.schema().format()) {
          case ADJACENCY -> new AdjacencyParser(table);
          case PAIRS, MATRIX_MARKET -> new NumberedParser(table);
          case EDGES -> new EdgeParser(table);
          case MEDIAWIKI ->
              throw report.fatal(
                  1, "a wiki's dumps can only be the main input, which has its redirects already");
          case WARC ->
              throw report.fatal(1, "a WARC file can only be the main input, or index's --pages");
          default -> DocumentParsers.links(piece, lines, report, settings, sink);
        };
  }

  void parseAssignments(AssignmentSink sink) {
    boolean cutsLists = settings.tags().separator().isEmpty();
    RowMeaning meaning = piece.schema().meaning();
    parser =
        hasBookmarks()
            ? bookmarks(sink, address -> report.count("bookmarks_without_tags", 1))
            : new TagParser(lines, table(), meaning, cutsLists, piece.scope(), report, sink);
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
    atEnd.accept(inputCounts());
    rejects.close();
    boolean wholeFile = piece.length() == piece.stored().length();
    if (wholeFile && parser instanceof NumberedParser numbered && !numbered.complete()) {
      report.notice(
          "does not hold the "
              + piece.schema().numbering().entries()
              + " entries that it declares; check that it is whole");
    }
  }

  @Override
  public long bytesRead() {
    return ended ? piece.length() : Math.min(range.position(), piece.end()) - piece.start();
  }

  @Override
  public InputCounts inputCounts() {
    return report.inputCounts();
  }

  @Override
  public void close() throws IOException {
    try (rejects;
        range) {
      parser.close();
    }
  }
}
