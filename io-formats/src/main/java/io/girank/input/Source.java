package io.girank.input;

import io.girank.option.BadInputException;
import io.girank.parse.guess.Findings;
import io.girank.parse.guess.Guess;
import io.girank.parse.guess.Hints;
import io.girank.parse.guess.Layout;
import io.girank.parse.guess.Purpose;
import io.girank.parse.table.Rows;
import io.girank.parse.table.Separator;
import io.girank.parse.text.Lines;
import io.girank.parse.text.Words;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;

/**
 * A file with all that was guessed about it.
 *
 * @param firstCut the first piece must reach this far, to hold the whole preamble
 */
record Source(FileStatus status, Stored stored, Guess guess, long firstCut) {

  /** Lists and looks at the files of some inputs. Empty files in a folder or glob are left out. */
  static List<Source> all(
      List<String> inputs,
      Purpose purpose,
      Hints hints,
      Configuration conf,
      Consumer<String> notices)
      throws IOException {
    List<Source> sources = new ArrayList<>();
    Set<URI> seen = new HashSet<>();
    for (String input : inputs) {
      Listing.Found found = Listing.of(input, conf);
      int empty = 0;
      for (FileStatus file : found.files()) {
        if (!seen.add(file.getPath().toUri())) {
          notices.accept(Listing.shown(file.getPath()) + " is named twice, and read once.");
          continue;
        }
        Optional<Source> source = of(file, purpose, hints, conf);
        source.ifPresent(sources::add);
        source.ifPresent(s -> s.guess().notices().forEach(notices));
        empty += source.isPresent() ? 0 : 1;
      }
      if (empty == found.files().size()) {
        throw new BadInputException(
            input
                + (found.named() ? " is empty, or holds only comments" : " holds only empty files")
                + "; give a file with data.");
      }
    }
    return sources;
  }

  /** The files of a side input, to which only {@code --encoding} applies. */
  static List<Source> side(
      String input, Purpose purpose, Configuration conf, Consumer<String> notices)
      throws IOException {
    return all(List.of(input), purpose, Hints.of(InputOptions.ENCODING.find(conf)), conf, notices);
  }

  private static Optional<Source> of(
      FileStatus file, Purpose purpose, Hints hints, Configuration conf) throws IOException {
    Stored stored = Stored.of(file, conf);
    try (Range text = stored.open(0, stored.length(), conf)) {
      return Guess.of(stored.name(), text, purpose, hints)
          .map(guess -> new Source(file, stored, guess, firstCut(stored, guess, text)));
    }
  }

  private static long firstCut(Stored stored, Guess guess, Range text) {
    return 1
        + (stored.compression() == Compression.BZIP2 ? text.position() : guess.preambleBytes());
  }

  Layout layout() {
    return guess.layout();
  }

  /** About how many bytes of text the file holds. */
  double textBytes() {
    return (double) stored.length() * stored.compression().expansion();
  }

  /**
   * Whether the file can be cut at any line break. In CSV a break may lie inside quotes, which only
   * a pass over the whole file rules out; for bzip2 that pass would cost what cutting saves.
   */
  boolean splittable(Configuration conf) throws IOException {
    if (!layout().splittable() || stored.compression() == Compression.GZIP) {
      return false;
    }
    Separator separator = layout().table().separator();
    if (!separator.quotesSpanLines()) {
      return true;
    }
    if (stored.compression() != Compression.NONE) {
      return false;
    }
    if (!holdsQuote(conf)) {
      return true;
    }
    try (Range text = stored.open(0, stored.length(), conf)) {
      return !Rows.quoteSpansLines(
          new Lines(text, layout().encoding(), new Findings(stored.name())), separator);
    }
  }

  private boolean holdsQuote(Configuration conf) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (Range text = stored.open(0, stored.length(), conf)) {
      // The last word may hold bytes of the read before, which had no quote.
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int at = 0; at < count; at += Long.BYTES) {
          if (Words.equal(Words.at(buffer, at), Words.repeat('"')) != 0) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
