package io.girank.driver.crawl;

import io.girank.engine.BadInputException;
import io.girank.input.parse.warc.Capture;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  FetchHistory(Path folder, String userAgent) throws IOException {
    store = new SqliteFile(folder.resolve(FILE));
    try {
      int version = store.first(row -> row.getInt(1), "PRAGMA user_version").orElseThrow();
      if (version > FORMAT_VERSION) {
        throw new BadInputException(
            "The crawl "
                + folder
                + " has format version "
                + version
                + ", and this girank reads up to "
                + FORMAT_VERSION
                + "; use a newer girank.");
      }
      store.script(SCHEMA);
      Map<Integer, Long> lengths = new TreeMap<>();
      store.each("SELECT * FROM file", row -> lengths.put(row.getInt(1), row.getLong(2)));
      files = new WarcFiles(folder, lengths.keySet().stream().reduce(0, Math::max), userAgent);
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
      for (String table : List.of("listed", "answer", "copy")) {
        store.update("DELETE FROM " + table + " WHERE file = ? AND stop > ?", file, length);
        end =
            Math.max(
                end,
                store
                    .first(
                        row -> row.getLong(1),
                        "SELECT max(stop) FROM " + table + " WHERE file = ?",
                        file)
                    .orElse(0L));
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
    return new StoredPage(
        new WarcFiles.Place(row.getInt("file"), row.getLong("start"), row.getLong("stop")),
        UUID.fromString(row.getString("id")),
        Instant.parse(row.getString("date")),
        row.getString("status"),
        row.getString("etag"),
        row.getString("modified"));
  }

  boolean addLinks(StoredPage copy, Set<String> links) throws IOException {
    return files.addLinks(copy.place(), links);
  }

  /** Stores a response. A server's passing trouble leaves the earlier copy in force. */
  void keep(Response response) throws IOException {
    UUID id = UUID.randomUUID();
    byte[] record = WarcRecords.response(response, id);
    String status = String.valueOf(response.status());
    synchronized (this) {
      WarcFiles.Place place = enter(record, response, status);
      if (response.isPage()) {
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
      } else if (response.location().isPresent() || Capture.isGone(response.status())) {
        store.update("DELETE FROM copy WHERE address = ?", response.address());
      }
      store.script("COMMIT");
    }
  }

  /** Stores a 304. */
  synchronized void confirm(Response response, StoredPage copy) throws IOException {
    enter(WarcRecords.revisit(response, copy), response, copy.status());
    store.script("COMMIT");
  }

  /** Has the next run ask again. */
  synchronized void fail(String address) throws IOException {
    store.update("DELETE FROM answer WHERE address = ?", address);
  }

  private WarcFiles.Place enter(byte[] record, Response response, String status)
      throws IOException {
    WarcFiles.Place place = append(record);
    store.update(
        "REPLACE INTO answer VALUES (?, ?, ?, ?, ?, ?)",
        response.address(),
        status,
        response.location().orElse(null),
        response.date().toEpochMilli(),
        place.file(),
        place.end());
    return place;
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
