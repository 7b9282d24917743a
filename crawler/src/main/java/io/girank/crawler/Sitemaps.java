package io.girank.crawler;

import io.girank.engine.BadInputException;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.parse.warc.Sitemap;
import io.girank.input.parse.warc.WebAddress;
import io.girank.input.recognise.GuessReport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Fetches sitemaps, under the same rules as pages. They are input, so none may fail. */
record Sitemaps(Fetcher fetcher, Hosts hosts, Robots robots, int maxRedirects) {
  /** The protocol's limit, after unpacking. */
  private static final int BYTES = 50 << 20;

  /** The protocol lets no index name another, though some sites do. */
  private static final int LEVELS = 4;

  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern XML = Pattern.compile("<(\\w+:)?(urlset|sitemapindex)\\b");
  private static final Pattern LIST = Pattern.compile("(?i)(?:[\\uFEFF\\s]|#.*+)*+http");

  void read(Collection<String> first, Consumer<String> pages)
      throws IOException, InterruptedException {
    Set<String> named = new LinkedHashSet<>(first);
    for (int level = 0, done = 0; done < named.size(); level++) {
      for (String name : named.stream().skip(done).toList()) {
        if (level == LEVELS) {
          throw refusal(name, "lies too deep among indexes of sitemaps");
        }
        parse(name, fetch(name), pages, named::add);
        done++;
      }
    }
  }

  /** A sitemap is XML, or has an address on each line. */
  private static void parse(
      String name, byte[] file, Consumer<String> pages, Consumer<String> sitemaps)
      throws IOException {
    byte[] head = Arrays.copyOf(file, Math.min(file.length, HEAD_BYTES));
    Charset charset = Encoding.of(head, Optional.empty()).charset();
    String start = new String(head, charset);
    GuessReport report = new GuessReport(Excerpt.of(name));
    InputStream in = new ByteArrayInputStream(file);
    if (XML.matcher(start).find()) {
      Lines lines = new Lines(in, new Encoding(charset, Encoding.Rule.LONG_LINES), report);
      Sitemap.read(lines, report, pages, sitemaps);
    } else if (LIST.matcher(start).lookingAt()) {
      Lines lines = new Lines(in, new Encoding(charset, Encoding.Rule.REJECT), report);
      while (lines.next()) {
        if (!lines.valid()) {
          throw report.fatal(lines.number(), "bytes that are not UTF-8, which a sitemap must be");
        }
        String line = lines.text().strip();
        if (!line.isEmpty() && !line.startsWith("#")) {
          pages.accept(line);
        }
      }
    } else {
      throw new BadInputException(
          Excerpt.of(name) + " is no sitemap; to crawl a page, give a file with its address.");
    }
  }

  private byte[] fetch(String name) throws IOException, InterruptedException {
    Optional<String> next = WebAddress.normal(name);
    try {
      for (int hops = 0; hops <= maxRedirects; hops++) {
        String address =
            next.orElseThrow(() -> new FetchFailure.Thrown(FetchFailure.ofAddress(name)));
        Robots.Rules rules = robots.of(address);
        if (!rules.allow(address)) {
          throw new FetchFailure.Thrown(rules.refusal());
        }
        try (Response response = fetcher.getPatiently(hosts.of(address), address, BYTES)) {
          next = response.location();
          if (response.isPage()) {
            return unpacked(response);
          } else if (next.isEmpty()) {
            throw refusal(name, "has the status " + response.status());
          }
        }
      }
      throw new FetchFailure.Thrown(FetchFailure.TOO_MANY_REDIRECTS);
    } catch (FetchFailure.Thrown e) {
      throw refusal(name, "has the status " + e.failure.status());
    }
  }

  /** The file may be gzipped itself, whatever its content coding. */
  private static byte[] unpacked(Response response) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    if (response.unpack(BYTES, text, "gzip")) {
      throw new FetchFailure.Thrown(FetchFailure.TOO_LARGE);
    }
    return text.toByteArray();
  }

  private static BadInputException refusal(String name, String predicate) {
    return new BadInputException(
        "The sitemap " + Excerpt.of(name) + " " + predicate + "; give one that can be fetched.");
  }
}
