package io.girank.api;

import io.girank.driver.crawl.CrawlOptions;
import io.girank.driver.crawl.Crawler;
import io.girank.driver.crawl.Resolver;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Web addresses to fetch into a folder of WARC files. The folder is then an input to a {@link Job}
 * on links, and to {@link IndexJob#pages}. A later crawl into the same folder adds to it.
 */
public final class CrawlJob extends Request<CrawlJob> {
  private final String output;
  private final List<String> inputs;
  private BiConsumer<String, String> statuses = (address, status) -> {};

  private CrawlJob(String output, List<String> inputs) {
    this.output = output;
    this.inputs = inputs;
  }

  /**
   * A crawl into a folder on this machine, of the addresses in lists, tables, bookmark files or
   * sitemaps. An input that is a web address names a sitemap.
   */
  public static CrawlJob to(String folder, String... inputs) {
    return new CrawlJob(folder, List.of(inputs));
  }

  @Override
  CrawlJob self() {
    return this;
  }

  @Override
  public List<Option<?>> options() {
    return CrawlOptions.all();
  }

  /**
   * Sets who gets each address and its status when all are done: an HTTP status, or a word such as
   * {@code timeout}.
   */
  public CrawlJob statuses(BiConsumer<String, String> statuses) {
    this.statuses = statuses;
    return this;
  }

  CrawlSummary run(Session session, Notices notices) throws IOException, InterruptedException {
    if (inputs.isEmpty() || overwrite || seedFile != null) {
      throw new BadInputException(
          "A crawl needs a file of addresses; it takes no seed file, and overwrites nothing.");
    }
    long[] counts = new long[Crawler.Category.values().length];
    SortedMap<String, Long> failures = new TreeMap<>();
    new Crawler(session, settings(session), Resolver.SYSTEM)
        .run(
            inputs,
            output,
            (address, status, category) -> {
              counts[category.ordinal()]++;
              if (category == Crawler.Category.FAILED) {
                failures.merge(status, 1L, Long::sum);
              }
              statuses.accept(address, status);
            });
    if (failures.containsKey("private")) {
      notices.notice(
          "Loopback, private and link-local addresses were refused; --allow-private fetches them, if you trust the input.");
    }
    return new CrawlSummary(
        counts[Crawler.Category.FETCHED.ordinal()],
        counts[Crawler.Category.UNCHANGED.ordinal()],
        counts[Crawler.Category.NOT_DUE.ordinal()],
        counts[Crawler.Category.ELSEWHERE.ordinal()],
        Collections.unmodifiableMap(failures),
        notices.all());
  }

  @Override
  public String toString() {
    return "crawl";
  }
}
