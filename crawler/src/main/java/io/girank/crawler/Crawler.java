package io.girank.crawler;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import io.girank.engine.BadInputException;
import io.girank.input.decode.Excerpt;
import io.girank.input.read.SideFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** One run of a crawl, from the input to the outcome of each address. */
public final class Crawler implements Closeable {
  static final ThreadFactory THREADS =
      new ThreadFactoryBuilder().setNameFormat("girank-crawl-%d").setDaemon(true).build();
  private static final Duration TICK = Duration.ofMillis(100);

  private final Configuration conf;
  private final Consumer<String> warnings;
  private final GuardedResolver resolver;
  private final CrawlQueue queue;
  private final List<String> sitemaps = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private long told = System.nanoTime() - TICK.toNanos();

  /** Takes the numbers of pages, up to ten times a second. */
  public interface Progress {
    void crawling(long done, long failed, long waiting);
  }

  /** {@code conf} has the {@link CrawlOptions}. */
  public Crawler(
      Configuration conf, Path temporaryFolder, Resolver resolver, Consumer<String> warnings)
      throws IOException {
    this.conf = conf;
    this.warnings = warnings;
    this.resolver =
        new GuardedResolver(resolver, CrawlOptions.ALLOW_PRIVATE.get(conf), new AtomicBoolean());
    queue = new CrawlQueue(temporaryFolder.resolve("queue.db"));
  }

  /** Whether a crawl may go into a folder with these files: an earlier one's, or none. */
  public static boolean mayUse(List<String> files) {
    return files.contains(FetchHistory.FILE)
        || files.stream()
            .allMatch(name -> WarcFiles.isOwn(name) || name.startsWith(FetchHistory.FILE));
  }

  public void addFile(String path) throws IOException {
    new SideFiles(conf, warnings).addresses(path, queue::list, sitemaps::add);
  }

  public void addSitemap(String address) {
    sitemaps.add(address);
  }

  /** Whether {@link CrawlOptions#ALLOW_PRIVATE} would have let more be fetched. */
  public boolean hasRefusedPrivate() {
    return resolver.hasRefused().get();
  }

  /**
   * Crawls into a folder that the caller has locked, and returns how many records were pruned. No
   * page is fetched or pruned unless all sitemaps can be read.
   */
  public OptionalLong run(Path folder, Progress progress, BiConsumer<String, Outcome> results)
      throws IOException, InterruptedException {
    try (FetchHistory history = new FetchHistory(folder, Fetcher.userAgent(conf))) {
      HostWorker worker = crawl(history, progress);
      if (!worker.tooLong.isEmpty()) {
        warnings.accept(
            String.format(
                Locale.ROOT,
                "Only the first links of %,d very long %s were followed, such as %s.",
                worker.tooLong.size(),
                worker.tooLong.size() == 1 ? "page" : "pages",
                Excerpt.of(worker.tooLong.first())));
      }
      OptionalLong pruned =
          CrawlOptions.PRUNE.get(conf)
              ? OptionalLong.of(history.prune(queue))
              : OptionalLong.empty();
      queue.forEach(
          (name, address) ->
              results.accept(
                  name,
                  address != null
                      ? worker.result(address)
                      : Outcome.of(FetchFailure.ofAddress(name))));
      return pruned;
    }
  }

  private HostWorker crawl(FetchHistory history, Progress progress)
      throws IOException, InterruptedException {
    Hosts hosts = new Hosts(conf, history.pauses());
    ExecutorService threads = Executors.newCachedThreadPool(THREADS);
    try (Fetcher fetcher = new Fetcher(conf, resolver)) {
      Robots robots = new Robots(fetcher, hosts);
      new Sitemaps(fetcher, hosts, robots, CrawlOptions.MAX_REDIRECTS.get(conf))
          .read(sitemaps, queue::list);
      if (queue.isEmpty()) {
        throw new BadInputException("The input has no web addresses; give one that does.");
      }
      HostWorker worker = new HostWorker(conf, queue, history, hosts, fetcher, robots);
      queue.forEachListed(
          (name, address) -> {
            if (address != null) {
              history.list(name, address);
              worker.enqueue(address, 0, 0);
            }
            tick(progress);
          });
      while (hosts.haveWork()) {
        tick(progress);
        hosts.take(TICK).ifPresent(host -> threads.execute(() -> work(worker, hosts, host)));
      }
      queue.tell(progress);
      return worker;
    } finally {
      threads.shutdownNow();
      Uninterruptibles.awaitTerminationUninterruptibly(threads);
    }
  }

  private void work(HostWorker worker, Hosts hosts, Host host) {
    try {
      hosts.giveBack(host, worker.work(host));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  /** Ends the crawl if it must, and tells its progress when that is due. */
  private void tick(Progress progress) throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (System.nanoTime() - told >= TICK.toNanos()) {
      told = System.nanoTime();
      queue.tell(progress);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IOException(thrown);
    }
  }

  @Override
  public void close() throws IOException {
    queue.close();
  }
}
