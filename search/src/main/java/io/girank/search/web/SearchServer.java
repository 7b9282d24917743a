package io.girank.search.web;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Resources;
import com.google.common.net.HostAndPort;
import com.google.common.util.concurrent.MoreExecutors;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.girank.engine.BadInputException;
import io.girank.search.SearchIndex;
import io.girank.search.UnknownNodeException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Serves an index over HTTP: the search page, and the JSON API under {@code /api/}. */
public final class SearchServer implements Closeable {
  private static final int THREADS = 64;
  private static final int BACKLOG = 256;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private record Reply(int status, String type, String body) {}

  private final Map<String, Reply> page =
      Map.of(
          "/", asset("index.html", "text/html"),
          "/search.css", asset("search.css", "text/css"),
          "/search.js", asset("search.js", "text/javascript"),
          "/picker.js", asset("picker.js", "text/javascript"),
          "/results.js", asset("results.js", "text/javascript"),
          "/icon.svg", asset("icon.svg", "image/svg+xml"));
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final HttpServer server;
  private final Api api;
  private final RequestGuard gate;
  private final String host;
  private final Consumer<String> warnings;

  private SearchServer(SearchIndex index, InetSocketAddress address, Consumer<String> warnings)
      throws IOException {
    this.warnings = warnings;
    host = address.getHostString();
    api = new Api(index);
    gate = new RequestGuard(address);
    server = HttpServer.create(address, BACKLOG);
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  /** Starts serving; port 0 takes a free one. Close the server before the index. */
  public static SearchServer start(
      SearchIndex index, String host, int port, Consumer<String> warnings) throws IOException {
    // The JDK's server takes these only as properties. Without them a small answer waits for the
    // client's delayed acknowledgement, and a stalled client holds a thread for ever.
    Map.of("nodelay", "true", "maxReqTime", "20", "maxRspTime", "120")
        .forEach(
            (key, value) -> System.getProperties().putIfAbsent("sun.net.httpserver." + key, value));
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new BadInputException(
          "The host '" + host + "' is unknown; give --host an address of this machine.");
    }
    try {
      return new SearchServer(index, address, warnings);
    } catch (SocketException e) {
      throw new BadInputException(
          "girank cannot listen on "
              + host
              + " port "
              + port
              + " ("
              + e.getMessage()
              + "); choose another --port or --host.",
          e);
    }
  }

  /** The address of the page. */
  public URI url() {
    return URI.create("http://" + HostAndPort.fromParts(host, server.getAddress().getPort()) + "/");
  }

  /** Whether only this machine can connect. */
  public boolean isLocal() {
    return server.getAddress().getAddress().isLoopbackAddress();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = reply(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type() + "; charset=utf-8");
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Referrer-Policy", "no-referrer");
      headers.set("Cache-Control", "no-cache");
      boolean head = exchange.getRequestMethod().equals("HEAD");
      byte[] body = reply.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(reply.status(), head ? -1 : body.length);
      if (!head) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Reply reply(HttpExchange exchange) {
    try {
      gate.check(exchange);
      String path = exchange.getRequestURI().getPath();
      Reply asset = page.get(path);
      return asset != null
          ? asset
          : api.answer(path, new Parameters(exchange.getRequestURI().getRawQuery()))
              .map(answer -> json(HTTP_OK, answer))
              .orElseGet(
                  () ->
                      error(
                          HTTP_NOT_FOUND,
                          "There is nothing at this path; the API has /api/search, /api/node, /api/suggest and /api/index."));
    } catch (Refusal e) {
      return error(e.status(), e.getMessage());
    } catch (UnknownNodeException e) {
      return error(HTTP_NOT_FOUND, e.getMessage());
    } catch (BadInputException e) {
      return error(HTTP_BAD_REQUEST, e.getMessage());
    } catch (IOException | RuntimeException e) {
      warnings.accept("The request " + exchange.getRequestURI() + " failed: " + e);
      return error(
          HTTP_INTERNAL_ERROR, "The search failed; the server's standard error has the cause.");
    }
  }

  private static Reply error(int status, @Nullable String reason) {
    return json(status, Api.object().put("error", reason));
  }

  private static Reply json(int status, ObjectNode body) {
    return new Reply(status, "application/json", body + "\n");
  }

  private static Reply asset(String name, String type) {
    try {
      return new Reply(
          HTTP_OK,
          type,
          Resources.toString(Resources.getResource(SearchServer.class, name), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stops, and waits for running searches, since they read memory that the index has mapped. */
  @Override
  public void close() {
    server.stop(0);
    MoreExecutors.shutdownAndAwaitTermination(threads, Duration.ofSeconds(30));
  }
}
