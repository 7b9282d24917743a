package io.girank.crawler;

import io.girank.crawler.FetchHistory.StoredPage;
import io.girank.input.parse.warc.WebAddress;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.Semaphore;
import org.apache.hadoop.conf.Configuration;

/**
 * Takes a host's turn: decides what its next address needs, stores it, and queues what it leads to.
 */
final class HostWorker {
  private final CrawlQueue queue;
  private final FetchHistory history;
  private final Hosts hosts;
  private final Fetcher fetcher;
  private final Robots robots;
  private final int depth;
  private final long maxSize;
  private final int maxRedirects;

  /** Pages that were fetched before this time, in milliseconds since 1970, are due. */
  private final long staleBefore;

  /** The pages whose links were not all read. */
  final SortedSet<String> tooLong = new ConcurrentSkipListSet<>();

  /** Few pages are in memory at once, however many are on their way. */
  private final Semaphore cores =
      new Semaphore(Math.min(8, Runtime.getRuntime().availableProcessors()));

  HostWorker(
      Configuration conf,
      CrawlQueue queue,
      FetchHistory history,
      Hosts hosts,
      Fetcher fetcher,
      Robots robots) {
    this.queue = queue;
    this.history = history;
    this.hosts = hosts;
    this.fetcher = fetcher;
    this.robots = robots;
    depth = CrawlOptions.DEPTH.get(conf);
    maxSize = CrawlOptions.MAX_SIZE.get(conf);
    maxRedirects = CrawlOptions.MAX_REDIRECTS.get(conf);
    long now = System.currentTimeMillis();
    staleBefore =
        CrawlOptions.REFRESH.find(conf).map(age -> now - age.toMillis()).orElse(FetchHistory.DUE);
  }

  /** Goes on until the host must rest, and returns whether it has more work. */
  boolean work(Host host) throws IOException, InterruptedException {
    for (Optional<CrawlQueue.Visit> next = queue.next(host);
        next.isPresent();
        next = queue.next(host)) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (!step(host, next.get())) {
        return true;
      }
    }
    return false;
  }

  /** Returns false if the visit needs a request, and the host is not ready for one. */
  private boolean step(Host host, CrawlQueue.Visit visit) throws IOException, InterruptedException {
    Optional<Outcome> known =
        visit.outcome() != null ? Optional.of(visit.outcome()) : stored(visit);
    Optional<Robots.Rules> rules = robots.known(visit.address());
    if (known.isPresent()) {
      finish(visit, known.get());
    } else if (rules.isPresent() && !rules.get().allow(visit.address())) {
      fail(visit, rules.get().refusal());
    } else if (!host.isReady()) {
      return false;
    } else {
      if (rules.isEmpty()) {
        robots.of(visit.address());
      } else {
        fetch(host, visit);
      }
      history.notePause(host);
    }
    return true;
  }

  /** An earlier run's answer, unless it is due, or is or leads to a failure. */
  private Optional<Outcome> stored(CrawlQueue.Visit visit) throws IOException {
    Optional<FetchHistory.Answer> first =
        history.answer(visit.address()).filter(answer -> answer.checked() > staleBefore);
    Optional<FetchHistory.Answer> last = first;
    for (int hops = 0; last.isPresent() && hops <= maxRedirects; hops++) {
      String location = last.get().outcome().location();
      if (location == null || !follows(visit, location)) {
        return last.get().outcome().hasFailed()
            ? Optional.empty()
            : first.map(FetchHistory.Answer::outcome);
      }
      last = history.answer(location).filter(answer -> answer.checked() > FetchHistory.DUE);
    }
    return Optional.empty();
  }

  /** An address of the input may redirect anywhere; a link may not lead out of the hosts. */
  private boolean follows(CrawlQueue.Visit visit, String location) throws IOException {
    return visit.depth() == 0 || queue.includes(WebAddress.host(location));
  }

  private void fetch(Host host, CrawlQueue.Visit visit) throws IOException, InterruptedException {
    Optional<StoredPage> copy = history.copy(visit.address());
    boolean mayRetry = visit.tries() + 1 < Fetcher.TRIES;
    Map<String, String> conditions = copy.map(StoredPage::conditions).orElse(Map.of());
    Outcome outcome;
    try (Response response = fetcher.get(host, visit.address(), conditions, maxSize)) {
      if (response.isBusy() && mayRetry && !host.isDeferred()) {
        queue.tryAgain(visit);
        return;
      }
      outcome = keep(response, copy);
    } catch (FetchFailure.Thrown e) {
      // A server may close a kept connection just as it is used again.
      if (e.failure == FetchFailure.NO_CONNECTION && visit.tries() == 0) {
        queue.tryAgain(visit);
      } else {
        fail(visit, e.failure);
      }
      return;
    }
    finish(visit, outcome);
  }

  private Outcome keep(Response response, Optional<StoredPage> copy)
      throws IOException, InterruptedException {
    String status = String.valueOf(response.status());
    if (status.equals(Outcome.NOT_MODIFIED)) {
      return history.confirm(
          response, copy.orElseThrow(() -> new FetchFailure.Thrown(FetchFailure.BAD_RESPONSE)));
    }
    cores.acquire();
    try {
      if (response.isPage() && response.unpack(maxSize, OutputStream.nullOutputStream())) {
        throw new FetchFailure.Thrown(FetchFailure.TOO_LARGE);
      }
      Outcome outcome = history.keep(response);
      return outcome.location() == null && response.target().isPresent()
          ? Outcome.of(FetchFailure.ofAddress(response.target().get()))
          : outcome;
    } finally {
      cores.release();
    }
  }

  private void fail(CrawlQueue.Visit visit, FetchFailure failure)
      throws IOException, InterruptedException {
    history.fail(visit.address());
    finish(visit, Outcome.of(failure));
  }

  private void finish(CrawlQueue.Visit visit, Outcome outcome)
      throws IOException, InterruptedException {
    // A failure leaves an earlier redirect in force, as it does an earlier copy.
    String location =
        outcome.hasFailed()
            ? history.answer(visit.address()).map(last -> last.outcome().location()).orElse(null)
            : outcome.location();
    if (location != null && visit.hops() < maxRedirects) {
      enqueue(location, visit.depth(), visit.hops() + 1);
    }
    Optional<StoredPage> copy =
        visit.depth() < depth ? history.copy(visit.address()) : Optional.empty();
    if (copy.isPresent()) {
      cores.acquire();
      try {
        Set<String> links = new LinkedHashSet<>();
        if (!history.addLinks(copy.get(), links)) {
          tooLong.add(visit.address());
        }
        for (String link : links) {
          enqueue(link, visit.depth() + 1, 0);
        }
      } finally {
        cores.release();
      }
    }
    queue.finish(visit, outcome);
  }

  /**
   * The hosts of the input, and those that it redirects to, are the ones that links may lead to.
   */
  void enqueue(String address, int depth, int hops) throws IOException {
    if (depth == 0) {
      queue.include(WebAddress.host(address));
    }
    if (queue.add(address, depth, hops)) {
      hosts.wake(address);
    }
  }

  /** What an address comes to at the end of its redirects. */
  Outcome result(String address) throws IOException {
    Set<String> chain = new HashSet<>(Set.of(address));
    Outcome outcome = queue.outcome(address).orElseThrow();
    for (String to = outcome.location(); to != null; to = outcome.location()) {
      if (!chain.add(to)) {
        return Outcome.of(FetchFailure.REDIRECT_LOOP);
      }
      if (chain.size() - 1 > maxRedirects) {
        return Outcome.of(FetchFailure.TOO_MANY_REDIRECTS);
      }
      Optional<Outcome> next = queue.outcome(to);
      if (next.isEmpty()) {
        break;
      }
      outcome = next.get();
    }
    return outcome;
  }
}
