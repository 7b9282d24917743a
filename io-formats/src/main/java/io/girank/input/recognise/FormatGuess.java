package io.girank.input.recognise;

import io.girank.engine.option.Option;
import io.girank.input.Format;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.TableDialect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides a file's format, and refuses a file that does not fit its purpose. */
final class FormatGuess {
  private static final Pattern TRIPLE =
      Pattern.compile("\\s*(<[^>]*+>|_:[^\\s<]++)\\s*<[^>]*+>\\s*[<\"_]");
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*(@prefix\\s.*<|@base\\s*<|(?i:prefix\\s+\\S*:\\s*<|base\\s+<\\w+:))");
  private static final Pattern TURTLE_START =
      Pattern.compile("\\s*(<[^>\\s]*+>|_:\\S++|\\[\\s*+]?)\\s*+(a\\s|<[^>\\s]*+>\\s*\\S)");
  private static final Pattern TURTLE_END =
      Pattern.compile("[>\"\\]\\s]\\.\\s*$", Pattern.MULTILINE);

  private static final Pattern BOOKMARK =
      Pattern.compile("(?i)netscape-bookmark-file|<a\\s[^<>]*\\btags=\"");

  private final FirstLines head;
  private final Encoding encoding;
  private final Hints hints;
  private final GuessReport report;
  private @Nullable TableGuess tableGuess;

  FormatGuess(FirstLines head, Encoding encoding, Hints hints, GuessReport report) {
    this.head = head;
    this.encoding = encoding;
    this.hints = hints;
    this.report = report;
  }

  FileSchema layout(Purpose purpose) {
    if (hints.sqlRows()) {
      return sqlRows(purpose);
    }
    if (purpose == Purpose.LINES) {
      return FileSchema.untabulated(Format.EDGES, encoding);
    }
    Format format = hints.format().orElseGet(() -> byContent(purpose));
    if (purpose == Purpose.LINKS
        && hints.format().isEmpty()
        && !hints.columns().forLinks()
        && (format == Format.EDGES || format == Format.PAIRS)) {
      Optional<FileSchema> other =
          NeighbourListGuess.of(head, report)
              .map(found -> FileSchema.untabulated(found, encoding))
              .or(() -> MatrixGuess.of(tableGuess(purpose), encoding, hints, report));
      if (other.isPresent()) {
        return other.get();
      }
    }
    refuseMisfit(format, purpose);
    return switch (format) {
      case NTRIPLES, TURTLE, TRIG -> FileSchema.untabulated(format, encoding.withoutGuess());
      case MATRIX, EDGE_INDEX ->
          MatrixGuess.of(tableGuess(purpose), encoding, hints, report).orElseThrow();

      case MEDIAWIKI ->
          FileSchema.untabulated(format, encoding, WikiGuess.table(head).toArray(String[]::new));
      case PAIRS -> new NumberedGuess(head, encoding, report).pairs(hints);
      case MATRIX_MARKET -> new NumberedGuess(head, encoding, report).matrix(hints.weighted());
      case EDGES, ADJACENCY, TAGS -> table(format, purpose);
      default -> FileSchema.untabulated(format, encoding);
    };
  }

  /** The rows of a query are a table, whatever their cells look like. */
  private FileSchema sqlRows(Purpose purpose) {
    if (purpose == Purpose.LINES) {
      TableDialect table =
          new TableGuess(head, hints, false, report).find(1, cells -> true).table();
      return new FileSchema(Format.EDGES, encoding, table.withColumns(List.of(0)));
    }
    Format format =
        hints.format().orElse(purpose == Purpose.ASSIGNMENTS ? Format.TAGS : Format.EDGES);
    if (format != Format.EDGES && format != Format.ADJACENCY && format != Format.TAGS) {
      throw report.refusal("is a table, so its --format can only be edges, adjacency or tags");
    }
    refuseMisfit(format, purpose);
    return table(format, purpose);
  }

  private TableGuess tableGuess(Purpose purpose) {
    if (tableGuess == null) {
      boolean names = purpose == Purpose.LINKS || purpose == Purpose.ASSIGNMENTS;
      tableGuess = new TableGuess(head, hints, names, report);
    }
    return tableGuess;
  }

  private FileSchema table(Format format, Purpose purpose) {
    TableGuess guess = tableGuess(purpose);
    return switch (purpose) {
      case LINKS -> {
        LinkColumns links = new LinkColumns(guess, encoding, hints, report);
        yield format == Format.ADJACENCY ? links.adjacency() : links.find();
      }
      case ASSIGNMENTS -> new TagColumns(hints, report).find(guess, encoding);
      case ADDRESSES ->
          new FileSchema(format, encoding, new AddressColumn(head, hints, report).find());
      case SHARES -> new FileSchema(format, encoding, SideColumns.shares(guess, report));
      case LABELS, TEXTS, LINES ->
          new FileSchema(format, encoding, SideColumns.namesAndValues(guess, purpose, report));
    };
  }

  private Format byContent(Purpose purpose) {
    String text = head.text().stripLeading();
    if (head.banner().toLowerCase(Locale.ROOT).matches("%%?\\s*matrixmarket.*")) {
      return Format.MATRIX_MARKET;
    }
    if (text.startsWith("<") && BOOKMARK.matcher(text).find()) {
      return Format.BOOKMARKS;
    }
    if (!WikiGuess.table(head).isEmpty()) {
      return Format.MEDIAWIKI;
    }
    Optional<Format> document = DocumentGuess.of(head);
    if (document.isPresent()) {
      return document.get();
    }
    UnreadFormats.refuseByText(text.substring(0, Math.min(text.length(), 4096)), report);
    if (count(DIRECTIVE) > 0) {
      return Format.TURTLE;
    }
    long triples = count(TRIPLE);
    if (TURTLE_START.matcher(text).lookingAt() && abbreviates(triples, text)) {
      return Format.TURTLE;
    }
    if (triples > 0 && (triples * 4 >= head.lines().size() || text.startsWith("<"))) {
      return Format.NTRIPLES;
    }
    if (purpose == Purpose.LINKS && NumberedGuess.looksLikePairs(head)) {
      return Format.PAIRS;
    }
    return purpose == Purpose.ASSIGNMENTS ? Format.TAGS : Format.EDGES;
  }

  /** Tells Turtle without prefixes from N-Triples with a few broken lines. */
  private boolean abbreviates(long triples, String text) {
    List<FirstLines.Line> lines = head.lines();
    for (int i = 0; i + 1 < lines.size(); i++) {
      if (lines.get(i).text().stripTrailing().matches("(?s).*[;,]")
          && !TRIPLE.matcher(lines.get(i + 1).text()).lookingAt()) {
        return true;
      }
    }
    return triples == 0 && TURTLE_END.matcher(text).find();
  }

  private long count(Pattern start) {
    return head.lines().stream().filter(line -> start.matcher(line.text()).lookingAt()).count();
  }

  private void refuseMisfit(Format format, Purpose purpose) {
    String kind = "(--format " + Option.spelling(format) + ")";
    if (format == Format.SITEMAP) {
      if (purpose != Purpose.ADDRESSES) {
        throw report.refusal("is a sitemap, which has no links or tags; give it to girank crawl");
      }
      return;
    }
    if (purpose == Purpose.ASSIGNMENTS && !format.folksonomy()) {
      throw report.refusal("is a link file " + kind + TagColumns.FOR_LINKS);
    }
    if (purpose == Purpose.LINKS && format.folksonomy()) {
      throw report.holdsTags(kind);
    }
    if (purpose == Purpose.ADDRESSES) {
      if (format != Format.EDGES && !format.folksonomy()) {
        throw report.refusal(
            "is no list, table or bookmark file " + kind + "; give one with web addresses");
      }
      return;
    }
    boolean side = purpose != Purpose.LINKS && purpose != Purpose.ASSIGNMENTS;
    if (side && format != Format.EDGES && (purpose == Purpose.SHARES || !format.rdf())) {
      throw report.refusal("is not a table " + kind + "; give one with a name in each row");
    }
    if (hints.weighted() && !format.weighable()) {
      throw report.refusal("has no weights " + kind + "; leave out --weighted");
    }
  }
}
