package io.girank.driver.crawl;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import io.girank.api.event.Progress;
import io.girank.driver.folder.FolderLock;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.input.read.SideFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** One run of a crawl, from the input to the status of each address. */
public final class Crawler {
  static final ThreadFactory THREADS =
      new ThreadFactoryBuilder().setNameFormat("girank-crawl-%d").setDaemon(true).build();
  private static final Duration TICK = Duration.ofMillis(100);

  private final Session session;
  private final Configuration conf;
  private final CrawlSettings settings;
  private final Resolver resolver;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private long told = System.nanoTime() - TICK.toNanos();

  /** How an address has fared. */
  public enum Category {
    FETCHED,
    UNCHANGED,
    NOT_DUE,
    ELSEWHERE,
    FAILED
  }

  /** Takes each address with its status. */
  public interface Results {
    void take(String address, String status, Category category);
  }

  public Crawler(Session session, Configuration conf, Resolver resolver) {
    this.session = session;
    this.conf = conf;
    this.settings = CrawlSettings.of(conf);
    this.resolver = resolver;
  }

  /** No page is fetched or pruned unless all input can be read. */
  public void run(List<String> inputs, String output, Results results)
      throws IOException, InterruptedException {
    Path folder = CrawlFolder.local(output);
    try (CrawlQueue queue = new CrawlQueue(session.temporaryFolder().resolve("queue.db"))) {
      List<String> sitemaps = read(inputs, queue);
      FolderLock lock = CrawlFolder.claim(folder);
      try (lock;
          FetchHistory history = new FetchHistory(folder, settings.userAgent())) {
        HostWorker worker = crawl(sitemaps, queue, history);
        if (CrawlOptions.PRUNE.get(conf)) {
          session
              .listener()
              .message(
                  String.format(
                      Locale.ROOT, "Records pruned from the folder: %,d.", history.prune(queue)));
        }
        queue.forEach(
            (name, address) -> {
              Outcome outcome =
                  address != null
                      ? worker.result(address)
                      : Outcome.of(FetchFailure.ofAddress(name));
              results.take(name, outcome.status(), category(outcome));
            });
      }
    } finally {
      session.listener().progress(Progress.of(Progress.Stage.ENDED));
    }
  }

  /** Lists the addresses in files, and returns the sitemaps that are yet to be fetched. */
  private List<String> read(List<String> inputs, CrawlQueue queue) throws IOException {
    List<String> sitemaps = new ArrayList<>(inputs);
    sitemaps.removeIf(input -> !input.matches("(?is)https?://.*"));
    List<String> readable =
        session.inputs(inputs.stream().filter(input -> !sitemaps.contains(input)).toList());
    session.endSnapshot();
    SideFiles files = new SideFiles(conf, session.listener()::notice);
    for (String input : readable) {
      files.addresses(input, queue::list, sitemaps::add);
    }
    return sitemaps;
  }

  private HostWorker crawl(List<String> sitemaps, CrawlQueue queue, FetchHistory history)
      throws IOException, InterruptedException {
    Hosts hosts = new Hosts(settings, history.pauses());
    ExecutorService threads = Executors.newCachedThreadPool(THREADS);
    try (Fetcher fetcher = new Fetcher(settings, resolver)) {
      Robots robots = new Robots(fetcher, hosts);
      new Sitemaps(fetcher, hosts, robots, settings.maxRedirects()).read(sitemaps, queue::list);
      if (queue.isEmpty()) {
        throw new BadInputException("The input has no web addresses; give one that does.");
      }
      HostWorker worker = new HostWorker(settings, queue, history, hosts, fetcher, robots);
      queue.forEachListed(
          (name, address) -> {
            if (address != null) {
              history.list(name, address);
              worker.enqueue(address, 0, 0);
            }
            tick(queue);
          });
      while (hosts.haveWork()) {
        tick(queue);
        hosts.take(TICK).ifPresent(host -> threads.execute(() -> work(worker, hosts, host)));
      }
      queue.tell(session.listener());
      queue.tooLong().ifPresent(session.listener()::notice);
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
  private void tick(CrawlQueue queue) throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (System.nanoTime() - told >= TICK.toNanos()) {
      told = System.nanoTime();
      queue.tell(session.listener());
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IOException(thrown);
    }
  }

  private static Category category(Outcome outcome) {
    if (!outcome.isPage()) {
      return outcome.hasFailed() ? Category.FAILED : Category.ELSEWHERE;
    }
    return !outcome.asked()
        ? Category.NOT_DUE
        : outcome.status().equals(Outcome.NOT_MODIFIED) ? Category.UNCHANGED : Category.FETCHED;
  }
}
