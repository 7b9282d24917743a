package io.girank.input.parse.warc;

import io.girank.engine.name.Span;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Reads a WARC file as the links of its pages, with each target at the end of its redirects. */
public final class WarcLinkParser implements Parser {
  private static final int RECORDS = 64;

  private final Captures file;
  private final WarcCatalog catalog;
  private final LinkSink sink;

  public WarcLinkParser(Captures file, WarcCatalog catalog, LinkSink sink) {
    this.file = file;
    this.catalog = catalog;
    this.sink = sink;
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < RECORDS; seen++) {
      if (!catalog.nextPages(file, this::read)) {
        return false;
      }
    }
    return true;
  }

  private void read(String address, WebPage page) {
    if (catalog.isExtractedText(address)) {
      file.report().count("wet_texts_without_links", 1);
      return;
    }
    Span source = Span.of(address);
    sink.node(source);
    WebPage.Links links = page.links();
    links.targets().forEach(target -> sink.link(source, Span.of(catalog.target(target)), 1));
    file.report().count("pages", 1);
    file.report().count("nofollow_links", links.unendorsed());
    file.report().count("links_past_the_limit_of_their_page", links.unread());
  }
}
