package io.girank.driver.crawl;

import org.jspecify.annotations.Nullable;

/**
 * What one address answered.
 *
 * @param status an HTTP status, or that of a {@link FetchFailure}
 * @param location where it redirects to, if it does
 * @param asked false if this is what an earlier run stored
 */
record Outcome(String status, @Nullable String location, boolean asked) {
  static final String NOT_MODIFIED = "304";

  static Outcome of(FetchFailure failure) {
    return new Outcome(failure.status(), null, true);
  }

  boolean isPage() {
    return location == null && (status.startsWith("2") || status.equals(NOT_MODIFIED));
  }

  boolean hasFailed() {
    return !isPage() && location == null;
  }
}
