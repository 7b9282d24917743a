package io.girank.crawler;

import io.girank.engine.BadInputException;
import io.girank.input.parse.warc.Capture;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/**
 * What a crawl's folder holds, from run to run. A record goes to its WARC file first and is entered
 * then, so whatever a kill leaves beyond the last entry can be cut off.
 */
final class FetchHistory implements Closeable {
  static final String FILE = "_crawl.db";

  /** In place of the time of an answer that a failure has followed. */
  static final long DUE = Long.MIN_VALUE;

  private static final List<String> TABLES = List.of("listed", "answer", "copy");
  private static final List<String> MOVES =
      List.of(
          "UPDATE listed SET stop = ?1 WHERE name",
          "UPDATE answer SET stop = ?1 WHERE address",
          "UPDATE copy SET start = start - stop + ?1, stop = ?1 WHERE address");
  private static final int FORMAT_VERSION = 1;
  private static final String SCHEMA =
      """
      PRAGMA journal_mode = WAL;
      PRAGMA synchronous = NORMAL;
      BEGIN;
      CREATE TABLE IF NOT EXISTS file (number INTEGER PRIMARY KEY, length INT);
      CREATE TABLE IF NOT EXISTS listed (name TEXT PRIMARY KEY, file INT, stop INT) WITHOUT ROWID;
      CREATE TABLE IF NOT EXISTS answer (address TEXT PRIMARY KEY, status TEXT, location TEXT,
                                         checked INT, file INT, stop INT) WITHOUT ROWID;
      CREATE TABLE IF NOT EXISTS copy (address TEXT PRIMARY KEY, file INT, start INT, stop INT,
          id TEXT, date TEXT, status TEXT, etag TEXT, modified TEXT) WITHOUT ROWID;
      CREATE TABLE IF NOT EXISTS pause (host TEXT PRIMARY KEY, until INT) WITHOUT ROWID;
      PRAGMA user_version = 1;
      COMMIT;
      """;

  private final SqliteFile store;
  private final WarcFiles files;

  /** An address's last outcome, and when that was, in milliseconds since 1970. */
  record Answer(Outcome outcome, long checked) {}

  /** The record that holds an address's page, and the headers that ask whether it has changed. */
  record StoredPage(
      WarcFiles.Place place,
      String id,
      Instant date,
      String status,
      Map<String, String> conditions) {}

  FetchHistory(Path folder, String userAgent) throws IOException {
    store = new SqliteFile(folder.resolve(FILE));
    try {
      int version = store.first(row -> row.getInt(1), "PRAGMA user_version").orElseThrow();
      if (version > FORMAT_VERSION) {
        throw new BadInputException(
            "The crawl %s has format version %s, and this girank reads up to %s; use a newer girank."
                .formatted(folder, version, FORMAT_VERSION));
      }
      store.script(SCHEMA);
      Map<Integer, Long> lengths = new TreeMap<>();
      store.each("SELECT * FROM file", row -> lengths.put(row.getInt(1), row.getLong(2)));
      files = new WarcFiles(folder, lengths.keySet().stream().reduce(0, Math::max), userAgent);
      files.finishPruning(lengths);
      for (Map.Entry<Integer, Long> file : lengths.entrySet()) {
        mend(file.getKey(), file.getValue());
      }
      if (version == 0) {
        startFile();
      }
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** Forgets what a file has lost, by a power cut or by hand, so that it is fetched again. */
  private void mend(int file, long entered) throws IOException {
    long length = files.length(file);
    long end = entered;
    if (length < entered) {
      store.update(
          "DELETE FROM answer WHERE address IN (SELECT address FROM copy WHERE file = ? AND stop > ?)",
          file,
          length);
      end = 0;
      for (String table : TABLES) {
        store.update("DELETE FROM " + table + " WHERE file = ? AND stop > ?", file, length);
        String last = "SELECT max(stop) FROM " + table + " WHERE file = ?";
        end = Math.max(end, store.first(row -> row.getLong(1), last, file).orElse(0L));
      }
      enterLength(file, end);
    }
    files.trim(file, end);
  }

  /** Keeps the spelling of an address of the input, once. */
  synchronized void list(String name, String address) throws IOException {
    if (store.first(row -> true, "SELECT 1 FROM listed WHERE name = ?", name).isEmpty()) {
      WarcFiles.Place place = append(WarcRecords.listed(name, address));
      store.update("INSERT INTO listed VALUES (?, ?, ?)", name, place.file(), place.end());
      store.script("COMMIT");
    }
  }

  synchronized Optional<Answer> answer(String address) throws IOException {
    return store.first(
        row ->
            new Answer(
                new Outcome(row.getString("status"), row.getString("location"), false),
                row.getLong("checked")),
        "SELECT * FROM answer WHERE address = ?",
        address);
  }

  synchronized Optional<StoredPage> copy(String address) throws IOException {
    return store.first(FetchHistory::copy, "SELECT * FROM copy WHERE address = ?", address);
  }

  private static StoredPage copy(ResultSet row) throws SQLException {
    Map<String, String> conditions = new TreeMap<>();
    conditions.put("If-None-Match", row.getString("etag"));
    conditions.put("If-Modified-Since", row.getString("modified"));
    conditions.values().removeIf(Objects::isNull);
    return new StoredPage(
        new WarcFiles.Place(row.getInt("file"), row.getLong("start"), row.getLong("stop")),
        row.getString("id"),
        Instant.parse(row.getString("date")),
        row.getString("status"),
        conditions);
  }

  boolean addLinks(StoredPage copy, Set<String> links) throws IOException {
    return files.read(copy.place(), page -> page.addLinks(links));
  }

  /** Stores a response. A server's passing trouble leaves the earlier copy or redirect in force. */
  Outcome keep(Response response) throws IOException {
    UUID id = UUID.randomUUID();
    byte[] record = WarcRecords.response(response, id);
    String status = String.valueOf(response.status());
    Optional<String> location =
        response.isPage() ? WarcRecords.refresh(record) : response.location();
    Outcome outcome = new Outcome(status, location.orElse(null), true);
    synchronized (this) {
      WarcFiles.Place place = append(record);
      if (outcome.hasFailed() && !Capture.isGone(response.status())) {
        fail(response.address());
      } else {
        enter(response, status, location, place);
      }
      if (outcome.isPage()) {
        store.update(
            "REPLACE INTO copy VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            response.address(),
            place.file(),
            place.start(),
            place.end(),
            id.toString(),
            response.date().toString(),
            status,
            response.header("ETag").orElse(null),
            response.header("Last-Modified").orElse(null));
      } else if (location.isPresent() || Capture.isGone(response.status())) {
        store.update("DELETE FROM copy WHERE address = ?", response.address());
      }
      store.script("COMMIT");
    }
    return outcome;
  }

  /** Stores a 304. The copy may be a refresh, which older versions kept as a page. */
  Outcome confirm(Response response, StoredPage copy) throws IOException {
    Optional<String> location = files.read(copy.place(), page -> page.refresh(page.address()));
    synchronized (this) {
      enter(response, copy.status(), location, append(WarcRecords.revisit(response, copy)));
      store.script("COMMIT");
    }
    return new Outcome(Outcome.NOT_MODIFIED, location.orElse(null), true);
  }

  /** Has the next run ask again. */
  synchronized void fail(String address) throws IOException {
    store.update("UPDATE answer SET checked = ? WHERE address = ?", DUE, address);
  }

  private void enter(
      Response response, String status, Optional<String> location, WarcFiles.Place place)
      throws IOException {
    store.update(
        "REPLACE INTO answer VALUES (?, ?, ?, ?, ?, ?)",
        response.address(),
        status,
        location.orElse(null),
        response.date().toEpochMilli(),
        place.file(),
        place.end());
  }

  /**
   * Removes all that a finished run's queue does not hold, and returns the number of records. Each
   * file is copied without them, the copy is entered, and then it replaces the file.
   */
  synchronized long prune(CrawlQueue queue) throws IOException {
    files.close();
    store.script("PRAGMA synchronous = FULL; BEGIN");
    for (String table : TABLES) {
      String key = table.equals("listed") ? "name" : "address";
      store.each(
          "SELECT " + key + " FROM " + table,
          row -> {
            String text = row.getString(1);
            if (!(table.equals("listed") ? queue.lists(text) : queue.outcome(text).isPresent())) {
              store.update("DELETE FROM " + table + " WHERE " + key + " = ?", text);
            }
          });
    }
    store.script("COMMIT");
    long removed = 0;
    for (int file : files.numbers()) {
      List<WarcFiles.Entry> all = files.entries(file);
      List<WarcFiles.Entry> kept = new ArrayList<>();
      for (WarcFiles.Entry entry : all) {
        if (entry.listedAs() != null
            ? queue.lists(entry.listedAs())
            : entry.address() == null || queue.outcome(entry.address()).isPresent()) {
          kept.add(entry);
        }
      }
      if (kept.size() < all.size()) {
        files.copy(file, kept);
        files.finishPruning(Map.of(file, enterCopy(file, kept)));
        removed += all.size() - kept.size();
      }
    }
    // Deleted rows would else stay readable in the file's free pages.
    store.script("VACUUM");
    return removed;
  }

  /** Moves the entries to where the records lie in the copy, and returns its length. */
  private long enterCopy(int file, List<WarcFiles.Entry> kept) throws IOException {
    store.script("BEGIN");
    long end = 0;
    for (WarcFiles.Entry entry : kept) {
      end += entry.place().end() - entry.place().start();
      for (String move : MOVES) {
        String key = entry.listedAs() != null ? entry.listedAs() : entry.address();
        store.update(
            move + " = ?2 AND file = ?3 AND stop = ?4", end, key, file, entry.place().end());
      }
    }
    enterLength(file, end);
    store.script("COMMIT");
    return end;
  }

  /** Leaves a transaction open, for the record's entries. After a failure none can begin again. */
  private WarcFiles.Place append(byte[] record) throws IOException {
    if (!files.hasRoom()) {
      startFile();
    }
    store.script("BEGIN");
    WarcFiles.Place place = files.append(record);
    enterLength(place.file(), place.end());
    return place;
  }

  /** A file is entered before it is made, so that even its first record can be cut off. */
  private void startFile() throws IOException {
    enterLength(files.next(), 0);
    WarcFiles.Place info = files.start();
    enterLength(info.file(), info.end());
  }

  private void enterLength(int file, long length) throws IOException {
    store.update("REPLACE INTO file VALUES (?, ?)", file, length);
  }

  /** Keeps a host's wish for a pause, for later runs. */
  synchronized void notePause(Host host) throws IOException {
    long millis = host.pauseLeft().toMillis();
    if (millis > 0) {
      store.update(
          "REPLACE INTO pause VALUES (?, ?)", host.name(), System.currentTimeMillis() + millis);
    }
  }

  /** By host, what is left of its pause. */
  synchronized Map<String, Duration> pauses() throws IOException {
    long now = System.currentTimeMillis();
    store.update("DELETE FROM pause WHERE until <= ?", now);
    Map<String, Duration> pauses = new HashMap<>();
    store.each(
        "SELECT * FROM pause",
        row -> pauses.put(row.getString(1), Duration.ofMillis(row.getLong(2) - now)));
    return pauses;
  }

  @Override
  public synchronized void close() throws IOException {
    try (store) {
      files.close();
    }
  }
}
