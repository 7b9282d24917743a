package io.girank.crawler;

import io.girank.input.parse.warc.WebAddress;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run's addresses, on disk: those that wait, by host, and what came of the others. */
final class CrawlQueue implements Closeable {
  private static final String SCHEMA =
      """
      PRAGMA journal_mode = OFF;
      PRAGMA synchronous = OFF;
      CREATE TABLE listed (name TEXT UNIQUE, address TEXT);
      CREATE INDEX by_address ON listed (address);
      CREATE TABLE scope (host TEXT PRIMARY KEY) WITHOUT ROWID;
      CREATE TABLE visit (address TEXT UNIQUE, host TEXT, depth INT, hops INT, waits INT DEFAULT 1,
                          tries INT DEFAULT 0, status TEXT, location TEXT, asked INT);
      CREATE INDEX queue ON visit (host, depth) WHERE waits;
      CREATE TABLE outside (host TEXT, address TEXT, depth INT, hops INT,
                            PRIMARY KEY (host, address, depth, hops)) WITHOUT ROWID;
      BEGIN;
      """;

  private final SqliteFile store;
  private long done;
  private long failed;
  private long waiting;

  /**
   * An address that waits.
   *
   * @param depth the fewest links that lead to it
   * @param hops the fewest redirects in a row that lead to it
   * @param outcome what it answered, if it waits again because a shorter way to it was found
   */
  record Visit(String address, int depth, int hops, int tries, @Nullable Outcome outcome) {}

  /** Takes an address as it is printed, and in its normal form if it has one. */
  interface AddressConsumer {
    void take(String name, @Nullable String address) throws IOException, InterruptedException;
  }

  CrawlQueue(Path file) throws IOException {
    store = new SqliteFile(file);
    store.script(SCHEMA);
  }

  /** Notes an address of the input, once. */
  synchronized void list(String name) {
    Optional<String> address = WebAddress.normal(name).filter(unused -> name.lines().count() == 1);
    try {
      store.update("INSERT OR IGNORE INTO listed VALUES (?, ?)", name, address.orElse(null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  synchronized boolean isEmpty() throws IOException {
    return store.first(row -> true, "SELECT 1 FROM listed").isEmpty();
  }

  synchronized boolean lists(String name) throws IOException {
    return store.first(row -> true, "SELECT 1 FROM listed WHERE name = ?", name).isPresent();
  }

  /** Lets links be followed to this host, also those that were found before. */
  synchronized void include(String host) throws IOException {
    if (store.update("INSERT OR IGNORE INTO scope VALUES (?)", host) > 0) {
      store.each(
          "SELECT address, depth, hops FROM outside WHERE host = ?",
          row -> add(row.getString(1), row.getInt(2), row.getInt(3)),
          host);
    }
  }

  synchronized boolean includes(String host) throws IOException {
    return store.first(row -> true, "SELECT 1 FROM scope WHERE host = ?", host).isPresent();
  }

  /**
   * Returns whether the address is new, or reached by a shorter way, and so has come to wait. One
   * outside the hosts is set aside, since a slow redirect of the input may yet bring its host in.
   */
  synchronized boolean add(String address, int depth, int hops) throws IOException {
    String host = WebAddress.host(address);
    if (!includes(host)) {
      store.update("INSERT OR IGNORE INTO outside VALUES (?, ?, ?, ?)", host, address, depth, hops);
      return false;
    }
    String insert = "INSERT OR IGNORE INTO visit (address, host, depth, hops) VALUES (?, ?, ?, ?)";
    String shorten =
        "UPDATE visit SET depth = min(depth, ?2), hops = min(hops, ?3), waits = 1 WHERE address = ?1 AND (depth > ?2 OR hops > ?3)";
    int added = store.update(insert, address, host, depth, hops);
    waiting += added;
    return added > 0 || store.update(shorten, address, depth, hops) > 0;
  }

  synchronized Optional<Visit> next(Host host) throws IOException {
    return store.first(
        row ->
            new Visit(
                row.getString("address"),
                row.getInt("depth"),
                row.getInt("hops"),
                row.getInt("tries"),
                row.getString("status") == null ? null : outcome(row)),
        "SELECT * FROM visit WHERE host = ? AND waits ORDER BY depth, rowid LIMIT 1",
        host.name());
  }

  synchronized void tryAgain(Visit visit) throws IOException {
    store.update("UPDATE visit SET tries = tries + 1 WHERE address = ?", visit.address());
  }

  /** The address goes on waiting if a shorter way to it was found meanwhile. */
  synchronized void finish(Visit visit, Outcome outcome) throws IOException {
    store.update(
        "UPDATE visit SET status = ?, location = ?, asked = ?, waits = depth < ? OR hops < ? WHERE address = ?",
        outcome.status(),
        outcome.location(),
        outcome.asked(),
        visit.depth(),
        visit.hops(),
        visit.address());
    if (visit.outcome() == null) {
      waiting--;
      failed += outcome.hasFailed() ? 1 : 0;
      done += outcome.isPage() ? 1 : 0;
    }
  }

  synchronized void tell(Crawler.Progress progress) {
    progress.crawling(done, failed, waiting);
  }

  synchronized Optional<Outcome> outcome(String address) throws IOException {
    return store.first(CrawlQueue::outcome, "SELECT * FROM visit WHERE address = ?", address);
  }

  private static Outcome outcome(ResultSet row) throws SQLException {
    return new Outcome(row.getString("status"), row.getString("location"), row.getBoolean("asked"));
  }

  /** The input's addresses, in their order. */
  synchronized void forEachListed(AddressConsumer consumer)
      throws IOException, InterruptedException {
    store.each(
        "SELECT name, address FROM listed ORDER BY rowid",
        row -> consumer.take(row.getString(1), row.getString(2)));
  }

  /** The input's addresses, then those that links led to, the nearest first. */
  synchronized void forEach(AddressConsumer consumer) throws IOException, InterruptedException {
    forEachListed(consumer);
    store.each(
        "SELECT address FROM visit WHERE hops = 0 AND address NOT IN (SELECT address FROM listed WHERE address NOTNULL) ORDER BY depth, address",
        row -> consumer.take(row.getString(1), row.getString(1)));
  }

  @Override
  public synchronized void close() throws IOException {
    store.close();
  }
}
