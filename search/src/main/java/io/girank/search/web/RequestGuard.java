package io.girank.search.web;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_REQ_TOO_LONG;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Refuses the requests that no part of the server should see. */
final class RequestGuard {
  private static final int LONGEST_URL = 8 << 10;
  private static final int LONGEST_HEADERS = 32 << 10;
  private static final int HEADERS_TOO_LARGE = 431;
  private static final Pattern PORT = Pattern.compile(":\\d*$");
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(?:.*\\.)?localhost\\.?|[\\d.]+|\\[.*]");

  private final InetSocketAddress address;

  RequestGuard(InetSocketAddress address) {
    this.address = address;
  }

  void check(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    if (exchange.getRequestURI().toString().length() > LONGEST_URL) {
      throw new Refusal(
          HTTP_REQ_TOO_LONG,
          "The URL is longer than " + LONGEST_URL + " characters; shorten the query.");
    }
    if (headers.values().stream().flatMap(List::stream).mapToInt(String::length).sum()
        > LONGEST_HEADERS) {
      throw new Refusal(
          HEADERS_TOO_LARGE,
          "The headers are longer than " + LONGEST_HEADERS + " characters; send fewer.");
    }
    if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", "GET, HEAD");
      throw new Refusal(HTTP_BAD_METHOD, "This server only answers GET and HEAD.");
    }
    if (headers.containsKey("Transfer-Encoding")
        || !headers.getOrDefault("Content-Length", List.of("0")).equals(List.of("0"))) {
      throw new Refusal(
          HTTP_ENTITY_TOO_LARGE, "A request takes no body; put the parameters in the URL.");
    }
    // Any web site can point its own name at 127.0.0.1, and would then be let to read the answers.
    String host =
        PORT.matcher(Objects.requireNonNullElse(headers.getFirst("Host"), "localhost"))
            .replaceFirst("");
    if (address.getAddress().isLoopbackAddress()
        && !LOCAL_HOST.matcher(host).matches()
        && !host.equalsIgnoreCase(address.getHostString())) {
      throw new Refusal(
          HTTP_FORBIDDEN,
          "This server is for its own machine; address it as localhost, or start it with --host.");
    }
  }
}
