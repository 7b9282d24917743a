package io.girank.search.web;

import io.girank.engine.BadInputException;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses the requests that no part of the server should see. */
final class RequestGuard {
  private static final int LONGEST_URL = 8 << 10;
  private static final int LONGEST_LINE = LONGEST_URL + "HEAD  HTTP/1.1".length();
  private static final int LONGEST_HEADERS = 32 << 10;
  private static final Pattern AFTER_NAME = Pattern.compile("\\.?(?::\\d*)?$");
  private static final Pattern HOST_NAME = Pattern.compile("[\\w.-]+");
  private static final Pattern LOCAL_HOST = Pattern.compile("(?:.*\\.)?localhost|[\\d.]+|\\[.*]");

  private final InetSocketAddress address;
  private final Set<String> hosts = new HashSet<>();

  /** On loopback the server answers to local names, its own, and {@code allowedHosts}. */
  RequestGuard(InetSocketAddress address, List<String> allowedHosts) {
    this.address = address;
    hosts.add(hostName(address.getHostString()));
    for (String host : allowedHosts) {
      if (!HOST_NAME.matcher(hostName(host)).matches()) {
        throw new BadInputException(
            "--allow-host takes one host name in ASCII, such as search.example.org, not '%s'."
                .formatted(host));
      }
      hosts.add(hostName(host));
    }
  }

  private static String hostName(String host) {
    return AFTER_NAME.matcher(host).replaceFirst("").toLowerCase(Locale.ROOT);
  }

  /** A parser that gives up on a request at the limits that {@link #check} names. */
  static HttpServerCodec codec() {
    return new HttpServerCodec(LONGEST_LINE, LONGEST_HEADERS, LONGEST_URL);
  }

  void check(HttpRequest request) {
    if (request.decoderResult().isFailure()) {
      throw unreadable(request.decoderResult().cause());
    }
    if (!List.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.method())) {
      throw new Refusal(405, "This server only answers GET and HEAD.");
    }
    HttpHeaders headers = request.headers();
    if (headers.contains("Transfer-Encoding") || !headers.get("Content-Length", "0").equals("0")) {
      throw new Refusal(413, "A request takes no body; put the parameters in the URL.");
    }
    // Any web site can point its own name at 127.0.0.1, and would then be let to read the answers.
    String host = hostName(headers.get("Host", "localhost"));
    if (address.getAddress().isLoopbackAddress()
        && !LOCAL_HOST.matcher(host).matches()
        && !hosts.contains(host)) {
      throw new Refusal(
          403,
          "This server does not answer to the name '%s'; address it as localhost or, behind a reverse proxy, start it with --allow-host and that name."
              .formatted(host));
    }
  }

  private static Refusal unreadable(Throwable cause) {
    if (cause instanceof TooLongHttpLineException) {
      return new Refusal(
          414, "The URL is longer than " + LONGEST_URL + " characters; shorten the query.");
    }
    if (cause instanceof TooLongHttpHeaderException) {
      return new Refusal(
          431, "The headers are longer than " + LONGEST_HEADERS + " characters; send fewer.");
    }
    return new Refusal("The request is not well-formed HTTP; write a space in a URL as %20.");
  }
}
