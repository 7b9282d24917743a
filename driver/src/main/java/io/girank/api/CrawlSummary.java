package io.girank.api;

import java.util.List;
import java.util.Map;

/**
 * How the addresses of a crawl have fared.
 *
 * @param fetched their pages were stored in this run
 * @param unchanged their servers said that the stored pages still hold
 * @param notDue an earlier run stored their pages, and they were not asked for
 * @param elsewhere links whose redirect out of the crawl's hosts was not followed
 * @param failures the others, counted by their status
 * @param notices what was assumed or skipped
 */
public record CrawlSummary(
    long fetched,
    long unchanged,
    long notDue,
    long elsewhere,
    Map<String, Long> failures,
    List<String> notices) {
  /** The number of addresses that have failed. */
  public long failed() {
    return failures.values().stream().mapToLong(count -> count).sum();
  }
}
