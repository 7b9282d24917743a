package io.girank.crawler;

import org.jspecify.annotations.Nullable;

/**
 * What one address answered.
 *
 * @param status an HTTP status, or that of a {@link FetchFailure}
 * @param location where it redirects to, if it does
 * @param asked false if this is what an earlier run stored
 */
public record Outcome(String status, @Nullable String location, boolean asked) {
  static final String NOT_MODIFIED = "304";

  /** How an address has fared. */
  public enum Category {
    FETCHED,
    UNCHANGED,
    NOT_DUE,
    ELSEWHERE,
    FAILED
  }

  public Category category() {
    if (!isPage()) {
      return hasFailed() ? Category.FAILED : Category.ELSEWHERE;
    }
    return !asked
        ? Category.NOT_DUE
        : status.equals(NOT_MODIFIED) ? Category.UNCHANGED : Category.FETCHED;
  }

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
