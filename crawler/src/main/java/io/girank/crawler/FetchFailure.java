package io.girank.crawler;

import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.regex.Pattern;

/** Why an address has no HTTP status to show. Each is printed as it is spelt. */
enum FetchFailure {
  BAD_ADDRESS,
  NOT_HTTP,
  PRIVATE,
  UNKNOWN_HOST,
  NO_CONNECTION,
  TLS,
  TIMEOUT,
  BAD_RESPONSE,
  TOO_LARGE,
  ROBOTS,
  ROBOTS_UNREACHABLE,
  DEFERRED,
  REDIRECT_LOOP,
  TOO_MANY_REDIRECTS;

  private static final Pattern OTHER_SCHEME =
      Pattern.compile("(?is)(?!https?:)[a-z][a-z0-9+-]*:(?!\\d+(/|$)).*");

  /** What is wrong with a text that is no usable web address. */
  static FetchFailure ofAddress(String text) {
    return OTHER_SCHEME.matcher(text).matches() ? NOT_HTTP : BAD_ADDRESS;
  }

  String status() {
    return Option.spelling(this);
  }

  /** A request that ended in trouble. */
  static final class Thrown extends IOException {
    final FetchFailure failure;

    Thrown(FetchFailure failure) {
      super(failure.status());
      this.failure = failure;
    }
  }
}
