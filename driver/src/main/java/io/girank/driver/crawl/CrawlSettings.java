package io.girank.driver.crawl;

import io.girank.driver.runtime.Installation;
import java.time.Duration;
import org.apache.hadoop.conf.Configuration;

/**
 * The values of the {@link CrawlOptions}.
 *
 * @param staleBefore pages that were fetched before this time, in milliseconds since 1970, are due
 */
record CrawlSettings(
    int depth,
    long staleBefore,
    Duration delay,
    int connections,
    Duration timeout,
    long maxSize,
    int maxRedirects,
    boolean allowsPrivate,
    String userAgent) {
  /** The name by which robots.txt addresses the crawler. */
  static final String PRODUCT = "girank";

  static CrawlSettings of(Configuration conf) {
    return new CrawlSettings(
        CrawlOptions.DEPTH.get(conf),
        CrawlOptions.REFRESH
            .find(conf)
            .map(age -> System.currentTimeMillis() - age.toMillis())
            .orElse(Long.MIN_VALUE),
        seconds(CrawlOptions.DELAY.get(conf)),
        CrawlOptions.CONNECTIONS.get(conf),
        seconds(CrawlOptions.TIMEOUT.get(conf)),
        CrawlOptions.MAX_SIZE.get(conf),
        CrawlOptions.MAX_REDIRECTS.get(conf),
        CrawlOptions.ALLOW_PRIVATE.get(conf),
        PRODUCT
            + "/"
            + Installation.version()
            + CrawlOptions.CONTACT.find(conf).map(contact -> " (+" + contact + ")").orElse(""));
  }

  private static Duration seconds(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
