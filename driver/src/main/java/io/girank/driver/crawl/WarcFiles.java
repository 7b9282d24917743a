package io.girank.driver.crawl;

import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.input.parse.warc.Capture;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.ParsingException;
import org.netpreserve.jwarc.WarcReader;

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

  /** New files get numbers above {@code last}, and above those that are there. */
  WarcFiles(Path folder, int last, String userAgent) throws IOException {
    this.folder = folder;
    this.userAgent = userAgent;
    try (Stream<Path> files = Files.list(folder)) {
      number =
          files
              .map(file -> NAME.matcher(file.getFileName().toString()))
              .filter(Matcher::matches)
              .mapToInt(name -> Integer.parseInt(name.group(1)))
              .reduce(last, Math::max);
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
      failure =
          new JobFailedException(
              path(number)
                  + " cannot be written ("
                  + e.getMessage()
                  + "); make room, and the same command carries on.",
              e);
      throw failure;
    }
    length += record.length;
    return new Place(number, length - record.length, length);
  }

  /** {@link Capture#addLinks} for a stored page. Any thread may call this. */
  boolean addLinks(Place place, Set<String> links) throws IOException {
    try (FileChannel channel = FileChannel.open(path(place.file()));
        WarcReader reader = new WarcReader(channel.position(place.start()))) {
      return Capture.of(reader.next().orElseThrow()).orElseThrow().addLinks(links);
    } catch (ParsingException | ZipException | EOFException e) {
      throw new BadInputException(
          path(place.file())
              + " is damaged after byte "
              + place.start()
              + "; delete it, and its pages are fetched again.",
          e);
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
