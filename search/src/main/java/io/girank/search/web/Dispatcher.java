package io.girank.search.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import com.google.common.util.concurrent.MoreExecutors;
import io.girank.engine.BadInputException;
import io.girank.search.SearchIndex;
import io.girank.search.store.UnknownNodeException;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds what an address asks for. Files are sent at once. Each route has its own threads and queue,
 * so that costly questions hold up only their own kind.
 */
final class Dispatcher implements AutoCloseable {
  static final int AT_ONCE =
      Ints.constrainToRange(Runtime.getRuntime().availableProcessors(), 2, 8);
  static final int WAITING = 256;
  private static final Pattern ORIGIN = Pattern.compile("(?i)^https?://[^/?]*");

  /** A path under {@code /api/}, and the only parameters that it takes. */
  record Route(String path, List<String> parameters, Question question) {}

  private record ServedIndex(SearchIndex index, Map<String, Route> routes) {
    ServedIndex(SearchIndex index, List<Route> routes) {
      this(index, routes.stream().collect(Collectors.toMap(Route::path, route -> route)));
    }
  }

  /** The work behind a route. */
  interface Question {
    ObjectNode answer(Parameters parameters) throws IOException;
  }

  private final Map<String, Reply> files;
  private volatile ServedIndex served;
  private final Consumer<String> warnings;
  private final Map<String, ThreadPoolExecutor> threads;

  /** For questions with a {@code precision}, which may work fifty times as long as others. */
  private final ThreadPoolExecutor precise = threads(AT_ONCE / 2);

  Dispatcher(
      Map<String, Reply> files, SearchIndex index, List<Route> routes, Consumer<String> warnings) {
    this.files = files;
    this.served = new ServedIndex(index, routes);
    this.warnings = warnings;
    threads = routes.stream().collect(Collectors.toMap(Route::path, route -> threads(AT_ONCE)));
  }

  private static ThreadPoolExecutor threads(int count) {
    return new ThreadPoolExecutor(
        count,
        count,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(WAITING),
        new DefaultThreadFactory("girank-question"));
  }

  /**
   * Gives {@code client} one reply, now or from another thread.
   *
   * @return what drops the question, whether it waits or runs
   */
  Runnable answer(String address, Consumer<Reply> client) {
    String[] sides = ORIGIN.matcher(address).replaceFirst("").split("\\?", 2);
    try {
      Reply file = files.get(sides[0]);
      if (file == null) {
        return enqueue(sides[0], sides.length > 1 ? sides[1] : "", client);
      }
      client.accept(file);
    } catch (Refusal e) {
      client.accept(e.reply());
    } catch (RejectedExecutionException full) {
      client.accept(
          Reply.error(
              HttpResponseStatus.SERVICE_UNAVAILABLE,
              "The server is busy; try again in a moment."));
    }
    return () -> {};
  }

  private Runnable enqueue(String path, String query, Consumer<Reply> client) {
    Route route = served.routes().get(path);
    if (route == null) {
      throw new Refusal(
          HttpResponseStatus.NOT_FOUND,
          "There is nothing at this path; /api/openapi.json lists the routes.");
    }
    Parameters parameters = new Parameters(query, route.parameters());
    ThreadPoolExecutor pool =
        parameters.find("precision").isPresent() ? precise : requireNonNull(threads.get(path));
    FutureTask<?> question = new FutureTask<>(() -> client.accept(ask(path, parameters)), null);
    pool.execute(question);
    return () -> {
      question.cancel(true);
      pool.remove(question);
    };
  }

  /** Has this index answer from now on. */
  void replace(SearchIndex index, List<Route> routes) {
    served = new ServedIndex(index, routes);
  }

  private Reply ask(String path, Parameters parameters) {
    ServedIndex used = served;
    if (!used.index().acquire()) {
      return used.index().equals(served.index())
          ? Reply.error(HttpResponseStatus.SERVICE_UNAVAILABLE, "The index is closed.")
          : ask(path, parameters);
    }
    try {
      return Reply.json(
          HttpResponseStatus.OK,
          requireNonNull(used.routes().get(path)).question().answer(parameters));
    } catch (Refusal e) {
      return e.reply();
    } catch (UnknownNodeException e) {
      return Reply.error(HttpResponseStatus.NOT_FOUND, e.getMessage());
    } catch (BadInputException e) {
      return Reply.error(HttpResponseStatus.BAD_REQUEST, e.getMessage());
    } catch (CancellationException e) {
      return Reply.error(HttpResponseStatus.SERVICE_UNAVAILABLE, e.getMessage());
    } catch (IOException | RuntimeException | Error e) {
      warnings.accept("A request to " + path + " failed: " + e);
      return Reply.error(
          HttpResponseStatus.INTERNAL_SERVER_ERROR,
          "The question failed; the server's standard error has the cause.");
    } finally {
      used.index().release();
    }
  }

  /** Lets the questions that were taken finish. */
  @Override
  public void close() {
    for (ThreadPoolExecutor pool : Iterables.concat(threads.values(), List.of(precise))) {
      MoreExecutors.shutdownAndAwaitTermination(pool, Duration.ofSeconds(30));
    }
  }
}
