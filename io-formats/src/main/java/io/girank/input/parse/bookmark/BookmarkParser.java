package io.girank.input.parse.bookmark;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.Limits;
import io.girank.input.decode.LineReader;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.Parser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.parser.StreamParser;

/**
 * Reads an HTML bookmark export as one user's assignments, the tags as written. In a file with no
 * tag at all, each folder around a bookmark is one, except the toolbar.
 */
public final class BookmarkParser implements Parser {
  /**
   * The attribute in which a list keeps its latest heading, which names the list that comes next in
   * it.
   */
  private static final String HEADING = "girank-heading";

  private final ReadReport report;
  private final AssignmentSink sink;
  private final Consumer<Span> untagged;
  private final Span user;
  private final LineReader reader;
  private final StreamParser html;
  private final Iterator<Element> elements;

  /** The bookmarks so far, while none has had a tag. */
  private final List<Filed> filed = new ArrayList<>();

  private boolean anyTag;

  private record Filed(Span address, List<String> folders, long line) {}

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
          if (filed.stream().anyMatch(bookmark -> !bookmark.folders().isEmpty())) {
            report.notice("has no tags, so the folders around each bookmark are read as its tags");
          }
          filed.forEach(
              bookmark -> assign(bookmark.address(), bookmark.folders(), bookmark.line()));
          filed.clear();
          return false;
        }
        Element element = elements.next();
        // HTML repeats an anchor that is left open; such a copy has no place in the source.
        if (element.nameIs("a") && !element.sourceRange().isImplicit()) {
          readBookmark(element);
        }
        if (element.nameIs("h3")) {
          String heading = element.hasAttr("personal_toolbar_folder") ? "" : element.text();
          lists(element).findFirst().ifPresent(list -> list.attr(HEADING, heading));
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
    report.count(InputCounts.LINES, 1);
    long line = anchor.sourceRange().start().lineNumber();
    Span address = Span.of(anchor.attr("href").strip());
    if (address.length() == 0) {
      report.broken(line, "a bookmark has no address", anchor.text());
      return;
    }
    List<String> tags =
        Arrays.stream(anchor.attr("tags").split(",", -1)).filter(tag -> !tag.isBlank()).toList();
    anyTag |= !tags.isEmpty();
    if (anyTag) {
      filed.forEach(bookmark -> untagged.accept(bookmark.address()));
      filed.clear();
      assign(address, tags, line);
    } else {
      Stream<String> folders = lists(anchor).skip(1).map(list -> list.attr(HEADING));
      filed.add(new Filed(address, folders.filter(folder -> !folder.isBlank()).toList(), line));
    }
  }

  /** The lists around an element, from the inside out. Safari's outermost is the body. */
  private static Stream<Element> lists(Element element) {
    return element.parents().stream()
        .filter(parent -> parent.nameIs("dl") || parent.nameIs("body"));
  }

  private void assign(Span address, List<String> tags, long line) {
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
