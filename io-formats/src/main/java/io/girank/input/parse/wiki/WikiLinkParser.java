package io.girank.input.parse.wiki;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Declares a wiki's articles, and reads its table {@code pagelinks} as links between them. */
public final class WikiLinkParser implements Parser {
  private final SqlDump rows;
  private final WikiPages pages;
  private final ReadReport report;
  private final LinkSink sink;
  private final int fromColumn;
  private final int titleColumn;
  private final int namespaceColumn;
  private final int targetColumn;
  private final Span source = new Span();
  private final Span target = new Span();
  private int declared;

  public WikiLinkParser(SqlDump rows, WikiPages pages, ReadReport report, LinkSink sink) {
    this.rows = rows;
    this.pages = pages;
    this.report = report;
    this.sink = sink;
    fromColumn = rows.require("pl_from");
    titleColumn = rows.find("pl_title");
    namespaceColumn = titleColumn < 0 ? -1 : rows.require("pl_namespace");
    targetColumn = titleColumn < 0 ? rows.require("pl_target_id") : rows.find("pl_target_id");
  }

  @Override
  public boolean advance() throws IOException {
    int seen = 0;
    for (; seen < BATCH && declared < pages.size(); seen++, declared++) {
      if (!pages.isRedirect(declared)) {
        sink.node(pages.title(declared, source));
      }
    }
    int links = 0;
    int missing = 0;
    int outside = 0;
    for (; seen < BATCH && rows.next(); seen++, links++) {
      int from = pages.articleWithId(rows.number(fromColumn));
      int to = from < 0 ? WikiPages.ELSEWHERE : target();
      if (to >= 0) {
        sink.link(pages.title(from, source), pages.title(to, target), 1);
      }
      missing += to == WikiPages.MISSING ? 1 : 0;
      outside += to == WikiPages.ELSEWHERE ? 1 : 0;
    }
    report.count(InputCounts.LINES, links);
    report.count("links_to_missing_pages", missing);
    report.count("links_not_between_articles", outside);
    return seen == BATCH;
  }

  /** During 2024 the table had both a title and a target id, of which either could be empty. */
  private int target() {
    if (titleColumn >= 0 && (rows.text(titleColumn, target).length() > 0 || targetColumn < 0)) {
      return rows.number(namespaceColumn) == 0 ? pages.article(target) : WikiPages.ELSEWHERE;
    }
    if (!pages.hasTargets()) {
      throw report.fatal(
          rows.line(), "the links name their targets by id; add the dump of the table linktarget");
    }
    return pages.articleOfTarget(rows.number(targetColumn));
  }
}
