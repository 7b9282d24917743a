package io.girank.search.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.util.concurrent.MoreExecutors;
import io.girank.engine.BadInputException;
import io.girank.search.UnknownNodeException;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds what an address asks for. Files are sent at once, and questions take turns on threads. */
final class Dispatcher implements AutoCloseable {
  static final int AT_ONCE = 8;
  static final int WAITING = 256;
  private static final Pattern ORIGIN = Pattern.compile("(?i)^https?://[^/?]*");

  /** A path under {@code /api/}, and the only parameters that it takes. */
  record Route(String path, List<String> parameters, Question question) {}

  /**
   * The routes of one index. Questions hold the read lock; the write lock retires them for good.
   */
  private record Edition(List<Route> routes, StampedLock use) {
    Edition(List<Route> routes) {
      this(routes, new StampedLock());
    }
  }

  /** The work behind a route. */
  interface Question {
    ObjectNode answer(Parameters parameters) throws IOException, UnknownNodeException;
  }

  private final Map<String, Reply> files;
  private volatile Edition edition;
  private final Consumer<String> warnings;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          AT_ONCE,
          AT_ONCE,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(WAITING),
          new DefaultThreadFactory("girank-question"));

  Dispatcher(Map<String, Reply> files, List<Route> routes, Consumer<String> warnings) {
    this.files = files;
    this.edition = new Edition(routes);
    this.warnings = warnings;
  }

  /** Gives {@code client} one reply, now or from another thread. */
  void answer(String address, Consumer<Reply> client) {
    String[] sides = ORIGIN.matcher(address).replaceFirst("").split("\\?", 2);
    Reply file = files.get(sides[0]);
    if (file != null) {
      client.accept(file);
      return;
    }
    try {
      threads.execute(() -> client.accept(ask(sides[0], sides.length > 1 ? sides[1] : "")));
    } catch (RejectedExecutionException full) {
      client.accept(
          Reply.error(
              HttpResponseStatus.SERVICE_UNAVAILABLE,
              "The server is busy; try again in a moment."));
    }
  }

  /** Has these routes answer from now on, and returns when no question uses the earlier ones. */
  synchronized void replace(List<Route> routes) {
    Edition earlier = edition;
    edition = new Edition(routes);
    earlier.use().asWriteLock().lock();
  }

  private Reply ask(String path, String query) {
    Edition used = edition;
    while (!used.use().asReadLock().tryLock()) {
      used = edition;
    }
    try {
      return ask(used.routes(), path, query);
    } finally {
      used.use().asReadLock().unlock();
    }
  }

  private Reply ask(List<Route> routes, String path, String query) {
    try {
      Route route = route(routes, path);
      return Reply.json(
          HttpResponseStatus.OK,
          route.question().answer(new Parameters(query, route.parameters())));
    } catch (Refusal e) {
      return e.reply();
    } catch (UnknownNodeException e) {
      return Reply.error(HttpResponseStatus.NOT_FOUND, e.getMessage());
    } catch (BadInputException e) {
      return Reply.error(HttpResponseStatus.BAD_REQUEST, e.getMessage());
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      warnings.accept("A request to " + path + " failed: " + e);
      return Reply.error(
          HttpResponseStatus.INTERNAL_SERVER_ERROR,
          "The question failed; the server's standard error has the cause.");
    }
  }

  private static Route route(List<Route> routes, String path) {
    return routes.stream()
        .filter(route -> route.path().equals(path))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpResponseStatus.NOT_FOUND,
                    "There is nothing at this path; /api/openapi.json lists the routes."));
  }

  /** Waits for running questions, since they read memory that the index has mapped. */
  @Override
  public void close() {
    MoreExecutors.shutdownAndAwaitTermination(threads, Duration.ofSeconds(30));
  }
}
