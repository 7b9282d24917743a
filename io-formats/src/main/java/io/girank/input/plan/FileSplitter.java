package io.girank.input.plan;

import io.girank.input.find.FileFinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.Path;

/** Cuts files into pieces. Each piece builds its own table of names, so few pieces are cheapest. */
public final class FileSplitter {
  private static final double LARGEST_TEXT_BYTES = 1.1e9;

  /** Giraph's master holds all pieces in memory and hands each out in a request of its own. */
  private static final int MAX_PIECES_PER_FILE = 10_000;

  private final Configuration conf;
  private final List<InputFile> sources;
  private final List<InputPiece> pieces = new ArrayList<>();
  private final Map<String, Long> stems;

  public FileSplitter(Configuration conf, List<InputFile> sources) {
    this.conf = conf;
    this.sources = sources;
    this.stems =
        sources.stream().collect(Collectors.groupingBy(FileSplitter::stem, Collectors.counting()));
  }

  List<InputPiece> cut(int parallelism, Optional<Long> splitSize) throws IOException {
    int threads = Math.max(1, parallelism);
    double total = sources.stream().mapToDouble(InputFile::textBytes).sum();
    double target = total / (threads * Math.ceil(total / LARGEST_TEXT_BYTES / threads));
    for (int number = 0; number < sources.size(); number++) {
      InputFile source = sources.get(number);
      long length = source.stored().length();
      long worthwhile = Math.max(1, length / source.stored().compression().smallestPiece());
      long count = Math.max(1, Math.min(Math.round(source.textBytes() / target), worthwhile));
      long size = splitSize.orElse((length + count - 1) / count);
      size = Math.max(size, length / MAX_PIECES_PER_FILE + 1);
      long end = Math.max(size, source.firstCut());
      if (end >= length || !source.splittable(conf)) {
        end = length;
      }
      for (long start = 0; start < length; start = end, end = Math.min(length, end + size)) {
        add(number, start, end, hosts(source, start, end));
      }
    }
    return List.copyOf(pieces);
  }

  public List<InputPiece> wholeFiles() {
    for (int number = 0; number < sources.size(); number++) {
      add(number, 0, sources.get(number).stored().length(), List.of());
    }
    return List.copyOf(pieces);
  }

  private void add(int number, long start, long end, List<String> hosts) {
    InputFile source = sources.get(number);
    pieces.add(
        new InputPiece(
            pieces.size(), source.stored(), source.schema(), scope(number), start, end, hosts));
  }

  /**
   * The user of a file that names none, or what keeps a Turtle file's blank nodes apart from the
   * others'.
   */
  private String scope(int number) {
    InputFile source = sources.get(number);
    if (!source.schema().format().folksonomy()) {
      return sources.size() == 1 ? "" : "~" + (number + 1);
    }
    return stems.getOrDefault(stem(source), 0L) == 1 ? stem(source) : source.stored().name();
  }

  private static String stem(InputFile source) {
    String name = source.stored().baseName();
    return name.replaceFirst("(?i)(?<=.)(\\.html?)?(\\.(gz|bz2|xz|zst))?$", "");
  }

  private List<String> hosts(InputFile source, long start, long end) throws IOException {
    Path path = source.stored().path();
    BlockLocation[] blocks =
        FileFinder.fileSystem(path, conf)
            .getFileBlockLocations(source.status(), start, end - start);
    return blocks.length == 0 ? List.of() : List.of(blocks[0].getHosts());
  }
}
