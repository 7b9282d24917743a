package io.girank.crawler;

import com.google.common.io.ByteStreams;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.input.parse.warc.Capture;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.ParsingException;
import org.netpreserve.jwarc.WarcMetadata;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;

/** The numbered WARC files of a crawl. Each run appends to files of its own. */
final class WarcFiles implements Closeable {
  private static final Pattern NAME = Pattern.compile("crawl-(\\d{5,9})\\.warc\\.gz");

  /** A job reads each file on one thread. */
  private static final long FILE_BYTES = 128 << 20;

  private final Path folder;
  private final String userAgent;
  private int number;
  private long length;
  private @Nullable FileOutputStream out;
  private @Nullable JobFailedException failure;

  /** Where a record starts and ends. */
  record Place(int file, long start, long end) {}

  /** A record, its address if it has one, and the spelling of that if it keeps one. */
  record Entry(Place place, @Nullable String address, @Nullable String listedAs) {}

  /** Takes something from a stored page. */
  interface PageReader<T> {
    T read(Capture page) throws IOException;
  }

  /** New files get numbers above {@code last}, and above those that are there. */
  WarcFiles(Path folder, int last, String userAgent) throws IOException {
    this.folder = folder;
    this.userAgent = userAgent;
    number = numbers().stream().reduce(last, Math::max);
  }

  /** Those of the files that are there, the oldest first. */
  List<Integer> numbers() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> NAME.matcher(file.getFileName().toString()))
          .filter(Matcher::matches)
          .map(name -> Integer.valueOf(name.group(1)))
          .sorted()
          .toList();
    }
  }

  static boolean isOwn(String name) {
    return NAME.matcher(name).matches();
  }

  private Path path(int file) {
    return folder.resolve(String.format(Locale.ROOT, "crawl-%05d.warc.gz", file));
  }

  /** 0 for a file that is not there. */
  long length(int file) {
    return path(file).toFile().length();
  }

  /** Cuts off what follows a file's last whole record. */
  void trim(int file, long end) throws IOException {
    if (end == 0) {
      Files.deleteIfExists(path(file));
    } else if (length(file) > end) {
      try (FileChannel channel = FileChannel.open(path(file), StandardOpenOption.WRITE)) {
        channel.truncate(end);
      }
    }
  }

  /** Whether a file is open, and not full. Nothing may follow a record that was written in part. */
  boolean hasRoom() {
    if (failure != null) {
      throw failure;
    }
    return out != null && length < FILE_BYTES;
  }

  /** The number of the file that {@link #start} makes. */
  int next() {
    return number + 1;
  }

  /** Starts a file with its first record. */
  Place start() throws IOException {
    close();
    Path path = path(++number);
    out = new FileOutputStream(path.toFile(), true);
    length = 0;
    return append(WarcRecords.info(path.getFileName().toString(), userAgent));
  }

  /** The record is with the operating system when this returns, so a kill does not lose it. */
  Place append(byte[] record) {
    try {
      Objects.requireNonNull(out).write(record);
    } catch (IOException e) {
      failure = cannotWrite(path(number), e);
      throw failure;
    }
    length += record.length;
    return new Place(number, length - record.length, length);
  }

  private static JobFailedException cannotWrite(Path file, IOException e) {
    return new JobFailedException(
        "%s cannot be written (%s); make room, and the same command carries on."
            .formatted(file, e.getMessage()),
        e);
  }

  /** Any thread may call this. */
  <T> T read(Place place, PageReader<T> page) throws IOException {
    try (FileChannel channel = FileChannel.open(path(place.file()));
        WarcReader reader = new WarcReader(channel.position(place.start()))) {
      return page.read(Capture.of(reader.next().orElseThrow()).orElseThrow());
    } catch (ParsingException | ZipException | EOFException e) {
      throw damaged(place.file(), place.start(), e);
    }
  }

  List<Entry> entries(int file) throws IOException {
    List<Entry> entries = new ArrayList<>();
    long start = 0;
    try (WarcReader reader = new WarcReader(path(file))) {
      for (WarcRecord record = reader.next().orElse(null); record != null; ) {
        String address = record.headers().first("WARC-Target-URI").orElse(null);
        String listedAs =
            record instanceof WarcMetadata
                ? Capture.of(record).orElseThrow().listedAs().orElse(null)
                : null;
        record = reader.next().orElse(null);
        long end = record == null ? length(file) : reader.position();
        entries.add(new Entry(new Place(file, start, end), address, listedAs));
        start = end;
      }
    } catch (ParsingException | ZipException | EOFException e) {
      throw damaged(file, start, e);
    }
    return entries;
  }

  private BadInputException damaged(int file, long after, IOException e) {
    return new BadInputException(
        "%s is damaged after byte %s; delete it, and its pages are fetched again."
            .formatted(path(file), after),
        e);
  }

  /** Hidden, so that readers of the folder pass it over. */
  private Path copyOf(int file) {
    return folder.resolve("." + path(file).getFileName() + ".pruned");
  }

  /** Copies some of a file's records, for {@link #finishPruning}. */
  void copy(int file, List<Entry> records) throws IOException {
    try (InputStream from = new BufferedInputStream(Files.newInputStream(path(file)));
        FileOutputStream to = new FileOutputStream(copyOf(file).toFile())) {
      long at = 0;
      for (Entry record : records) {
        from.skipNBytes(record.place().start() - at);
        at = record.place().end();
        ByteStreams.limit(from, at - record.place().start()).transferTo(to);
      }
      to.getFD().sync();
    } catch (IOException e) {
      Files.deleteIfExists(copyOf(file));
      throw cannotWrite(copyOf(file), e);
    }
  }

  /**
   * Puts a copy in its file's place if it was entered, and else deletes it. A copy is shorter than
   * its file, so the length that is entered tells which.
   */
  void finishPruning(Map<Integer, Long> entered) throws IOException {
    for (int file : numbers()) {
      Path copy = copyOf(file);
      if (Files.exists(copy) && Files.size(copy) == entered.getOrDefault(file, -1L)) {
        Files.move(copy, path(file), StandardCopyOption.ATOMIC_MOVE);
      }
      Files.deleteIfExists(copy);
    }
  }

  @Override
  public void close() throws IOException {
    try (FileOutputStream open = out) {
      out = null;
      if (open != null) {
        open.getFD().sync();
      }
    }
  }
}
