package io.girank.driver.crawl;

import io.girank.driver.runtime.Installation;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;

/**
 * The values of the {@link CrawlOptions}.
 *
 * @param mailbox the contact, if that is a mail address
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
    String userAgent,
    Optional<String> mailbox) {
  /** The name by which robots.txt addresses the crawler. */
  static final String PRODUCT = "girank";

  private static final Pattern MAILBOX =
      Pattern.compile("(?i)(?:mailto:)?([\\w.+'-]+@[a-z0-9.-]+)");

  static CrawlSettings of(Configuration conf) {
    Optional<String> contact = CrawlOptions.CONTACT.find(conf);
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
        PRODUCT + "/" + Installation.version() + contact.map(text -> " (+" + text + ")").orElse(""),
        contact.map(MAILBOX::matcher).filter(Matcher::matches).map(found -> found.group(1)));
  }

  private static Duration seconds(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
