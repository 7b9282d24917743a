package io.girank.driver.crawl;

import java.nio.file.Path;
import java.time.Duration;
import org.apache.hadoop.conf.Configuration;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.ThreadFactory;
/** One run of a crawl, from the input to the status of each address. */
public final class Crawler {
  static final ThreadFactory THREADS = new ThreadFactoryBuilder().setNameFormat("girank-crawl-%d").setDaemon(true).build();
  private static final Duration TICK = Duration.ofMillis(100);
  private static final Pattern OTHER_SCHEME = Pattern.compile("(?is)(?!https?:)[a-z][a-z0-9+-]*:(?!\\d+(/|$)).*");

  private final Session session;
  private final Configuration conf;
  private final CrawlSettings settings;
  private final Resolver resolver;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** How an address has fared. */
  public enum Fate { FETCHED, UNCHANGED, NOT_DUE, ELSEWHERE, FAILED }

  /** Takes each address with its status. */
  public interface Results { void take(String address, String status, Fate fate); }

  public Crawler(Session session, Configuration conf, Resolver resolver) {
    this.session = session;
    this.conf = conf;
    this.settings = CrawlSettings.of(conf);
    this.resolver = resolver;
  }

  /** Nothing is fetched, and the folder is left alone, unless all input can be read. */
  public void run(List<String> inputs, String output, Results results) throws IOException, InterruptedException {
    Path folder = CrawlFolder.local(output);
    try (Frontier frontier = new Frontier(session.temporaryFolder().resolve("frontier.db"))) {
      read(inputs, frontier);
      FolderLock lock = CrawlFolder.claim(folder);
      try (lock; Ledger ledger = new Ledger(folder, settings.userAgent())) {
        Visitor visitor = crawl(frontier, ledger);
        frontier.forEach((name, address) -> {
          Outcome outcome = address != null ? visitor.result(address) : Outcome.of(OTHER_SCHEME.matcher(name).matches() ? Trouble.NOT_HTTP : Trouble.BAD_ADDRESS);
          results.take(name, outcome.status(), fate(outcome));
        });
      }
    } finally {
      session.listener().progress(Progress.of(Progress.Stage.ENDED));
    }
  }

  private void read(List<String> inputs, Frontier frontier) throws IOException {
    SideFiles files = new SideFiles(conf, session.listener()::notice);
    for (String input : session.inputs(inputs)) {
      files.addresses(input, name -> {
        try {
          frontier.list(name, WebAddress.normal(name).filter(unused -> name.lines().count() == 1).orElse(null));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      });
    }
  }

  private Visitor crawl(Frontier frontier, Ledger ledger) throws IOException, InterruptedException {
    Hosts hosts = new Hosts(settings, ledger.pauses());
    ExecutorService threads = Executors.newCachedThreadPool(THREADS);
    try (Fetcher fetcher = new Fetcher(settings, resolver)) {
      Visitor visitor = new Visitor(settings, frontier, ledger, hosts, fetcher);
      frontier.forEachListed((name, address) -> {
        if (address != null) {
          ledger.list(name, address);
          visitor.queue(address, 0, 0);
        }
      });
      long told = System.nanoTime() - TICK.toNanos();
      while (hosts.haveWork()) {
        rethrowFailure();
        if (System.nanoTime() - told >= TICK.toNanos()) {
          told = System.nanoTime();
          frontier.tell(session.listener());
        }
        hosts.take(TICK).ifPresent(host -> threads.execute(() -> work(visitor, hosts, host)));
      }
      frontier.tell(session.listener());
      return visitor;
    } finally {
      threads.shutdownNow();
      Uninterruptibles.awaitTerminationUninterruptibly(threads);
    }
  }

  private void work(Visitor visitor, Hosts hosts, Host host) {
    try {
      hosts.giveBack(host, visitor.work(host));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void rethrowFailure() throws IOException, InterruptedException {
    if (Thread.interrupted()) { throw new InterruptedException(); }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IOException(thrown);
    }
  }

  private static Fate fate(Outcome outcome) {
    if (!outcome.isPage()) { return outcome.hasFailed() ? Fate.FAILED : Fate.ELSEWHERE; }
    return !outcome.asked() ? Fate.NOT_DUE : outcome.status().equals(Outcome.NOT_MODIFIED) ? Fate.UNCHANGED : Fate.FETCHED;
  }
}
