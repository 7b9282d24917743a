package io.girank.tests.crawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.net.InetAddresses;
import com.google.common.primitives.Bytes;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ServerSocketFactory;

/** A web site on loopback. It writes its answers' bytes itself, so that it can misbehave. */
final class Web implements AutoCloseable {
  static final String HTML = "Content-Type: text/html";
  static final InetAddress LOOPBACK = InetAddresses.forString("127.0.0.1");

  private final ServerSocket server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, Answer> answers = new ConcurrentHashMap<>();
  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private final List<Socket> connections = new CopyOnWriteArrayList<>();

  /** The names of its headers are in lower case. */
  record Request(String path, Map<String, String> headers, long nanos) {}

  interface Answer {
    void send(Request request, OutputStream out) throws IOException, InterruptedException;
  }

  Web() {
    this(ServerSocketFactory.getDefault());
  }

  Web(ServerSocketFactory sockets) {
    try {
      server = sockets.createServerSocket(0, 50, LOOPBACK);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    threads.execute(this::accept);
  }

  static byte[] head(int status, String... headers) {
    return Stream.of(headers)
        .map(header -> header + "\r\n")
        .collect(Collectors.joining("", "HTTP/1.1 " + status + " X\r\n", "\r\n"))
        .getBytes(ISO_8859_1);
  }

  static Answer body(int status, byte[] body, String... headers) {
    String[] all =
        Stream.concat(Stream.of(headers), Stream.of("Content-Length: " + body.length))
            .toArray(String[]::new);
    return (request, out) -> out.write(Bytes.concat(head(status, all), body));
  }

  static Answer status(int status, String... headers) {
    return body(status, new byte[0], headers);
  }

  static Answer html(String text, String... headers) {
    return body(
        200,
        text.getBytes(UTF_8),
        Stream.concat(Stream.of(HTML), Stream.of(headers)).toArray(String[]::new));
  }

  static Answer redirect(String to) {
    return status(301, "Location: " + to);
  }

  /** A page with a link to each target. */
  static Answer links(String... targets) {
    return html(
        Stream.of(targets)
            .map(to -> "<a href='" + to + "'>link</a>")
            .collect(Collectors.joining()));
  }

  /** Gives these answers in turn, and the last from then on. Any other path is a 404. */
  Web on(String path, Answer... turns) {
    AtomicInteger turn = new AtomicInteger();
    answers.put(
        path,
        (request, out) ->
            turns[Math.min(turn.getAndIncrement(), turns.length - 1)].send(request, out));
    return this;
  }

  Web robots(String rules) {
    return on("/robots.txt", body(200, rules.getBytes(UTF_8), "Content-Type: text/plain"));
  }

  int port() {
    return server.getLocalPort();
  }

  String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  List<String> urls(String... paths) {
    return Stream.of(paths).map(this::url).toList();
  }

  List<Request> requests() {
    return List.copyOf(requests);
  }

  /** The paths that were asked for since the last call. */
  List<String> asked() {
    List<Request> seen = requests();
    requests.removeAll(seen);
    return seen.stream().map(Request::path).toList();
  }

  int connections() {
    return connections.size();
  }

  private void accept() {
    try {
      while (true) {
        Socket client = server.accept();
        connections.add(client);
        threads.execute(() -> serve(client));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void serve(Socket client) {
    try (client) {
      BufferedReader in =
          new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
      for (String first = in.readLine(); first != null; first = in.readLine()) {
        Map<String, String> headers = new HashMap<>();
        for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
          String[] sides = line.split(": ", 2);
          headers.put(sides[0].toLowerCase(Locale.ROOT), sides[1]);
        }
        Request request = new Request(first.split(" ", -1)[1], headers, System.nanoTime());
        requests.add(request);
        answers.getOrDefault(request.path(), status(404)).send(request, client.getOutputStream());
      }
    } catch (IOException | InterruptedException gone) {
      // The crawler has hung up, or the test is over.
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    threads.shutdownNow();
    for (Socket client : connections) {
      client.close();
    }
  }
}
