package io.girank.driver.crawl;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The record that holds an address's page, and what a server needs to say that it still holds. */
record StoredPage(
    WarcFiles.Place place,
    UUID id,
    Instant date,
    String status,
    @Nullable String etag,
    @Nullable String modified) {
  /** The headers of a conditional request (RFC 9110, 13.1). */
  Map<String, String> conditions() {
    Map<String, String> conditions = new TreeMap<>();
    if (etag != null) {
      conditions.put("If-None-Match", etag);
    }
    if (modified != null) {
      conditions.put("If-Modified-Since", modified);
    }
    return conditions;
  }
}
