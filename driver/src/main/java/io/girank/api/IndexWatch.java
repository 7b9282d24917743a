package io.girank.api;

import static io.girank.output.Sentences.format;

import com.google.common.collect.Sets;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import io.girank.api.event.Listener;
import io.girank.engine.GirankException;
import io.girank.output.RunFolder;
import io.girank.search.SearchIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps the index of a folder open, and changes to the next one that is built or moved there. */
final class IndexWatch implements AutoCloseable {
  private static final Duration PERIOD = Duration.ofMillis(500);

  private final Path folder;
  private final Listener listener;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("girank-index-watch").setDaemon(true).build());
  private Index index;
  private Instant opened = Instant.now();
  private Set<String> tried;
  private Set<String> seen;

  IndexWatch(Path folder, Listener listener) {
    this.folder = folder;
    this.listener = listener;
    tried = files(folder);
    seen = tried;
    index = Index.open(folder);
  }

  Index index() {
    return index;
  }

  /** {@code move} is given each new index, before the earlier one is closed. */
  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the timer.
  void start(Consumer<Index> move) {
    timer.scheduleWithFixedDelay(
        () -> look(move), PERIOD.toMillis(), PERIOD.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Files count once they have stayed the same for a period, and while they were being opened. */
  private void look(Consumer<Index> move) {
    Set<String> before = seen;
    seen = files(folder);
    if (!seen.equals(before) || seen.equals(tried)) {
      return;
    }
    try {
      Index next = Index.open(folder);
      if (!files(folder).equals(seen)) {
        next.close();
        return;
      }
      tried = seen;
      change(next, move);

    } catch (RuntimeException | VirtualMachineError e) {
      if (files(folder).equals(seen) && !timer.isShutdown()) {
        tried = seen;
        listener.notice(
            "Still serving the index that was opened at %s. %s"
                .formatted(
                    opened.truncatedTo(ChronoUnit.SECONDS),
                    e instanceof GirankException ? e.getMessage() : e));
      }
    }
  }

  private void change(Index next, Consumer<Index> move) {
    move.accept(next);
    Index earlier = index;
    index = next;
    opened = Instant.now();
    listener.message(
        format("Now serving the new index in %s, with %,d nodes.", folder, next.nodes()));
    earlier.close();
  }

  /** The identity, size and time of each file of the index; not those of a build under way. */
  private static Set<String> files(Path folder) {
    Set<String> files = new HashSet<>();
    for (String part :
        Sets.union(SearchIndex.FILES, Set.of(RunFolder.RUN_JSON, RunFolder.SUCCESS))) {
      try (Stream<Path> found = Files.walk(folder.resolve(part))) {
        for (Path file : found.toList()) {
          BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
          files.add(
              file + " " + facts.fileKey() + " " + facts.size() + " " + facts.lastModifiedTime());
        }
      } catch (IOException | UncheckedIOException e) {
        files.add(part + " cannot be read");
      }
    }
    return files;
  }

  @Override
  public void close() {
    timer.shutdown();
    Uninterruptibles.awaitTerminationUninterruptibly(timer);
    index.close();
  }
}
