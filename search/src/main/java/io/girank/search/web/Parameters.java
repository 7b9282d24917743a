package io.girank.search.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.option.Values;
import java.net.HttpURLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parameters in a URL's query string. */
final class Parameters {
  private static final int MAX_RESULTS = 1000;
  private static final int DEFAULT_RESULTS = 10;

  private final Map<String, List<String>> values = new HashMap<>();

  /** The query string has passed as part of a URI, so its escapes are well formed. */
  Parameters(@Nullable String rawQuery) {
    for (String pair : rawQuery == null ? new String[0] : rawQuery.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      values
          .computeIfAbsent(decode(sides[0]), name -> new ArrayList<>())
          .add(sides.length > 1 ? decode(sides[1]) : "");
    }
  }

  /** The server reads a byte as a character, and clients such as curl send UTF-8 unescaped. */
  private static String decode(String raw) {
    return URLDecoder.decode(new String(raw.getBytes(StandardCharsets.ISO_8859_1), UTF_8), UTF_8);
  }

  List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** The last value given; an empty one, as a form sends for a blank field, counts as none. */
  Optional<String> find(String name) {
    return all(name).stream().reduce((earlier, later) -> later).filter(value -> !value.isEmpty());
  }

  String get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new Refusal(
                    HttpURLConnection.HTTP_BAD_REQUEST,
                    "The parameter " + name + " is missing or empty."));
  }

  int top() {
    return find("top")
        .map(
            text ->
                Values.whole(text)
                    .filter(top -> top >= 0 && top <= MAX_RESULTS)
                    .orElseThrow(
                        () ->
                            new Refusal(
                                HttpURLConnection.HTTP_BAD_REQUEST,
                                "top must be a whole number from 0 to "
                                    + MAX_RESULTS
                                    + ", not '"
                                    + text
                                    + "'."))
                    .intValue())
        .orElse(DEFAULT_RESULTS);
  }
}
