package io.girank.input.parse.bookmark;

import io.girank.engine.job.Tally;
import io.girank.engine.name.Span;
import io.girank.input.decode.Limits;
import io.girank.input.decode.LineReader;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.Parser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;
import org.jsoup.parser.StreamParser;

/** Reads an HTML bookmark export as one user's assignments, the tags as written. */
public final class BookmarkParser implements Parser {
  private final ReadReport report;
  private final AssignmentSink sink;
  private final Consumer<Span> untagged;
  private final Span user;
  private final LineReader reader;
  private final StreamParser html;
  private final Iterator<Element> elements;

  public BookmarkParser(Lines lines, String user, ReadReport report, AssignmentSink sink) {
    this(lines, user, report, sink, address -> report.count("bookmarks_without_tags", 1));
  }

  /** Hands the address of each bookmark without tags to {@code untagged}. */
  public BookmarkParser(
      Lines lines, String user, ReadReport report, AssignmentSink sink, Consumer<Span> untagged) {
    this.untagged = untagged;
    this.report = report;
    this.sink = sink;
    this.user = Span.of(user);
    this.reader = new LineReader(lines, report);
    this.html = new StreamParser(org.jsoup.parser.Parser.htmlParser().setTrackPosition(true));
    this.elements = html.parse(reader, "").iterator();
  }

  @Override
  public boolean advance() throws IOException {
    try {
      for (int seen = 0; seen < BATCH; seen++) {
        if (!elements.hasNext()) {
          return false;
        }
        Element element = elements.next();
        // HTML repeats an anchor that is left open; such a copy has no place in the source.
        if (element.nameIs("a") && !element.sourceRange().isImplicit()) {
          readBookmark(element);
        }
        // Each finished entry leaves the tree, so that the file never sits in memory.
        if (element.nameIs("dt") || element.nameIs("dd") || element.nameIs("li")) {
          element.remove();
        }
      }
      return true;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void readBookmark(Element anchor) {
    reader.progressed();
    report.count(Tally.LINES, 1);
    long line = anchor.sourceRange().start().lineNumber();
    Span address = Span.of(anchor.attr("href").strip());
    if (address.length() == 0) {
      report.broken(line, "a bookmark has no address", anchor.text());
      return;
    }
    List<String> tags =
        Arrays.stream(anchor.attr("tags").split(",", -1)).filter(tag -> !tag.isBlank()).toList();
    if (tags.isEmpty()) {
      untagged.accept(address);
    }
    for (String tag : tags) {
      sink.assignment(
          user,
          Limits.checkName(Span.of(tag), report, line),
          Limits.checkName(address, report, line));
    }
  }

  @Override
  public void close() {
    html.close();
  }
}
