package io.girank.driver.crawl;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import io.girank.api.event.Progress;
import io.girank.driver.folder.FolderLock;
import io.girank.driver.job.Session;
import io.girank.input.parse.warc.WebAddress;
import io.girank.input.read.SideFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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
  public enum Fate {
    FETCHED,
    UNCHANGED,
    NOT_DUE,
    ELSEWHERE,
    FAILED
  }

  /** Takes each address with its status. */
  public interface Results {
    void take(String address, String status, Fate fate);
  }

  public Crawler(Session session, Configuration conf, Resolver resolver) {
    this.session = session;
    this.conf = conf;
    this.settings = CrawlSettings.of(conf);
    this.resolver = resolver;
  }

  /** Nothing is fetched, and the folder is left alone, unless all input can be read. */
  public void run(List<String> inputs, String output, Results results)
      throws IOException, InterruptedException {
    Path folder = CrawlFolder.local(output);
    try (Agenda agenda = new Agenda(session.temporaryFolder().resolve("agenda.db"))) {
      read(inputs, agenda);
      FolderLock lock = CrawlFolder.claim(folder);
      try (lock;
          Ledger ledger = new Ledger(folder, settings.userAgent())) {
        Visitor visitor = crawl(agenda, ledger);
        agenda.forEach(
            (name, address) -> {
              Outcome outcome =
                  address != null ? visitor.result(address) : Outcome.of(Trouble.ofAddress(name));
              results.take(name, outcome.status(), fate(outcome));
            });
      }
    } finally {
      session.listener().progress(Progress.of(Progress.Stage.ENDED));
    }
  }

  private void read(List<String> inputs, Agenda agenda) throws IOException {
    SideFiles files = new SideFiles(conf, session.listener()::notice);
    List<String> readable = session.inputs(inputs);
    session.endSnapshot();
    for (String input : readable) {
      files.addresses(
          input,
          name -> {
            try {
              agenda.list(
                  name,
                  WebAddress.normal(name).filter(unused -> name.lines().count() == 1).orElse(null));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  private Visitor crawl(Agenda agenda, Ledger ledger) throws IOException, InterruptedException {
    Hosts hosts = new Hosts(settings, ledger.pauses());
    ExecutorService threads = Executors.newCachedThreadPool(THREADS);
    try (Fetcher fetcher = new Fetcher(settings, resolver)) {
      Visitor visitor = new Visitor(settings, agenda, ledger, hosts, fetcher);
      agenda.forEachListed(
          (name, address) -> {
            if (address != null) {
              ledger.list(name, address);
              visitor.queue(address, 0, 0);
            }
            tick(agenda);
          });
      while (hosts.haveWork()) {
        tick(agenda);
        hosts.take(TICK).ifPresent(host -> threads.execute(() -> work(visitor, hosts, host)));
      }
      agenda.tell(session.listener());
      agenda.tooLong().ifPresent(session.listener()::notice);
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

  /** Ends the crawl if it must, and tells its progress when that is due. */
  private void tick(Agenda agenda) throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (System.nanoTime() - told >= TICK.toNanos()) {
      told = System.nanoTime();
      agenda.tell(session.listener());
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IOException(thrown);
    }
  }

  private static Fate fate(Outcome outcome) {
    if (!outcome.isPage()) {
      return outcome.hasFailed() ? Fate.FAILED : Fate.ELSEWHERE;
    }
    return !outcome.asked()
        ? Fate.NOT_DUE
        : outcome.status().equals(Outcome.NOT_MODIFIED) ? Fate.UNCHANGED : Fate.FETCHED;
  }
}
