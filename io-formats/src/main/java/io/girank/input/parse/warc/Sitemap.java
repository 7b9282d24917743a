package io.girank.input.parse.warc;

import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.XmlElements;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads a sitemap, or an index of sitemaps, in the XML of sitemaps.org. */
public final class Sitemap {
  private Sitemap() {}

  /** Hands over each entry's own address, not those of its images or translations. */
  public static void read(
      Lines lines, ReadReport report, Consumer<String> pages, Consumer<String> sitemaps)
      throws IOException {
    XmlElements xml = new XmlElements(lines, report, "urlset|sitemapindex");
    while (xml.next() && xml.starts()) {
      Consumer<String> addresses = xml.name().equals("sitemap") ? sitemaps : pages;
      String namespace = xml.namespace();
      boolean found = false;
      while (xml.next() && xml.starts()) {
        boolean own = xml.name().equals("loc") && xml.namespace().equals(namespace);
        String content = xml.content().strip();
        if (own && !content.isEmpty()) {
          addresses.accept(content);
          found = true;
        }
      }
      if (!found) {
        throw report.fatal(lines.number(), "an entry of the sitemap has no <loc>; mend it");
      }
    }
    // Refuses a second document after the first, whose pages would be lost.
    xml.next();
  }
}
