package io.girank.input.parse.warc;

import io.girank.engine.name.Span;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Reads a WARC file as the links of its pages, with each target at the end of its redirects. */
public record WarcLinkParser(Captures file, WarcCatalog catalog, ReadReport report, LinkSink sink)
    implements Parser {
  @Override
  public boolean advance() throws IOException {
    return file.next(catalog.pages(report, this::read));
  }

  private void read(String address, WebPage page) {
    if (catalog.isExtractedText(address)) {
      report.count("wet_texts_without_links", 1);
      return;
    }
    Span source = Span.of(address);
    sink.node(source);
    WebPage.Links links = page.links();
    links.targets().forEach(target -> sink.link(source, Span.of(catalog.target(target)), 1));
    report.count("pages", 1);
    report.count("nofollow_links", links.unendorsed());
    report.count("links_past_the_limit_of_their_page", links.unread());
  }
}
