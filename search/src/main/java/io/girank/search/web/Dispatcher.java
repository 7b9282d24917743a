package io.girank.search.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import com.google.common.util.concurrent.MoreExecutors;
import io.girank.engine.BadInputException;
import io.girank.search.SearchIndex;
import io.girank.search.store.UnknownNodeException;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;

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

  /** The work behind a route. */
  interface Question {
    ObjectNode answer(SearchIndex index, Parameters parameters) throws IOException;
  }

  private final Map<String, Reply> files;
  private final Map<String, Route> routes;
  private volatile SearchIndex index;
  private final Consumer<String> warnings;
  private final Map<String, ThreadPoolExecutor> threads;

  /** For questions with a {@code precision}, which may work fifty times as long as others. */
  private final ThreadPoolExecutor precise = threads(AT_ONCE / 2);

  Dispatcher(
      Map<String, Reply> files, SearchIndex index, List<Route> routes, Consumer<String> warnings) {
    this.files = files;
    this.routes = Maps.uniqueIndex(routes, Route::path);
    this.index = index;
    this.warnings = warnings;
    threads = Maps.toMap(this.routes.keySet(), path -> threads(AT_ONCE));
  }

  private static ThreadPoolExecutor threads(int count) {
    BlockingQueue<Runnable> queue = new ArrayBlockingQueue<>(WAITING);
    ThreadFactory named = new DefaultThreadFactory("girank-question");
    return new ThreadPoolExecutor(count, count, 0, TimeUnit.SECONDS, queue, named);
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
      client.accept(Reply.error(503, "The server is busy; try again in a moment."));
    }
    return () -> {};
  }

  private Runnable enqueue(String path, String query, Consumer<Reply> client) {
    Route route = routes.get(path);
    if (route == null) {
      throw new Refusal(404, "There is nothing at this path; /api/openapi.json lists the routes.");
    }
    Parameters parameters = new Parameters(query, route.parameters());
    ThreadPoolExecutor pool =
        parameters.find("precision").isPresent() ? precise : requireNonNull(threads.get(path));
    FutureTask<?> question = new FutureTask<>(() -> client.accept(ask(route, parameters)), null);
    pool.execute(question);
    return () -> {
      question.cancel(true);
      pool.remove(question);
    };
  }

  /** Has this index answer from now on. */
  void replace(SearchIndex next) {
    index = next;
  }

  private Reply ask(Route route, Parameters parameters) {
    SearchIndex used = index;
    if (!used.acquire()) {
      return used.equals(index) ? Reply.error(503, "The index is closed.") : ask(route, parameters);
    }
    try {
      return Reply.json(200, route.question().answer(used, parameters));
    } catch (Refusal e) {
      return e.reply();
    } catch (UnknownNodeException e) {
      return Reply.error(404, e.getMessage());
    } catch (BadInputException e) {
      return Reply.error(400, e.getMessage());
    } catch (CancellationException e) {
      return Reply.error(503, e.getMessage());
    } catch (IOException | RuntimeException | Error e) {
      warnings.accept("A request to " + route.path() + " failed: " + e);
      return Reply.error(500, "The question failed; the server's standard error has the cause.");
    } finally {
      used.release();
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
