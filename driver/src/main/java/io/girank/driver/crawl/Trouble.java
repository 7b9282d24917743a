package io.girank.driver.crawl;

import io.girank.engine.option.Option;
import java.io.IOException;

/** Why an address has no HTTP status to show. Each is printed as it is spelt. */
enum Trouble {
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

  String status() {
    return Option.spelling(this);
  }

  /** A request that ended in trouble. */
  static final class Met extends IOException {
    final Trouble trouble;

    Met(Trouble trouble) {
      super(trouble.status());
      this.trouble = trouble;
    }
  }
}
