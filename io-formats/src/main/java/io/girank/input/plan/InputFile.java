package io.girank.input.plan;

import io.girank.engine.BadInputException;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.ReadSettings;
import io.girank.input.Separator;
import io.girank.input.decode.Lines;
import io.girank.input.decode.Swar;
import io.girank.input.decode.table.Rows;
import io.girank.input.find.ArchivePath;
import io.girank.input.find.FileFinder;
import io.girank.input.recognise.FileGuess;
import io.girank.input.recognise.FileSchema;
import io.girank.input.recognise.GuessReport;
import io.girank.input.recognise.Hints;
import io.girank.input.recognise.Purpose;
import io.girank.input.unpack.Compression;
import io.girank.input.unpack.StoredFile;
import io.girank.input.unpack.TextRange;
import io.girank.input.unpack.UnpackingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;

/**
 * A file with all that was guessed about it.
 *
 * @param firstCut the first piece must reach this far, to hold the whole preamble
 */
public record InputFile(FileStatus status, StoredFile stored, FileGuess guess, long firstCut) {

  /** Lists and looks at the files of some inputs. Empty files in a folder or glob are left out. */
  public static List<InputFile> all(
      List<String> inputs,
      Purpose purpose,
      Hints hints,
      Configuration conf,
      Consumer<String> notices)
      throws IOException {
    List<InputFile> sources = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Map<String, BadInputException> refused = new LinkedHashMap<>();
    for (String input : inputs) {
      ArchivePath path = ArchivePath.of(input, conf);
      FileFinder.Found found = FileFinder.of(path.file(), conf);
      boolean empty = true;
      for (FileStatus file : found.files()) {
        if (SavedGraph.owns(file.getPath().getName())) {
          throw new BadInputException(
              input + " is a saved graph, which can only be the main input; give a file here.");
        }
        List<InputFile> texts = List.of();
        try {
          texts = new FileContents(file, purpose, hints, conf, notices).picked(path.member());
        } catch (UnpackingException e) {
          throw e;
        } catch (BadInputException e) {
          refused.put(FileFinder.shown(file.getPath()), e);
          empty = false;
        }
        for (InputFile source : texts) {
          empty = false;
          if (seen.add(source.stored().name())) {
            sources.add(source);
            source.guess().notices().forEach(notices);
          } else {
            notices.accept(source.stored().name() + " is named twice, and read once.");
          }
        }
      }
      if (empty && refused.isEmpty()) {
        throw new BadInputException(
            input
                + (found.named() ? " is empty, or holds only comments" : " holds only empty files")
                + "; give a file with data.");
      }
    }
    // A wiki publishes its other tables, and much else, beside those of its links.
    if (!refused.isEmpty() && sources.stream().noneMatch(FileRoles::isWiki)) {
      throw refused.values().iterator().next();
    }
    refused.keySet().forEach(name -> notices.accept(name + FileRoles.NO_WIKI_TABLE));
    return sources;
  }

  /** The files of a side input, to which only {@code --encoding} applies. */
  public static List<InputFile> side(
      String input,
      Purpose purpose,
      ReadSettings settings,
      Configuration conf,
      Consumer<String> notices)
      throws IOException {
    return all(List.of(input), purpose, Hints.of(settings.encoding()), conf, notices);
  }

  FileSchema schema() {
    return guess.schema();
  }

  /** About how many bytes of text the file holds. */
  double textBytes() {
    return stored.textBytes();
  }

  /**
   * Whether the file can be cut at any line break. In CSV a break may lie inside quotes, which only
   * a pass over the whole file rules out; for bzip2 that pass would cost what cutting saves.
   */
  boolean splittable(Configuration conf) throws IOException {
    if (!schema().splittable() || !stored.splittable()) {
      return false;
    }
    Separator separator = schema().table().separator();
    if (!separator.quotesSpanLines()) {
      return true;
    }
    if (stored.compression() != Compression.NONE) {
      return false;
    }
    if (!holdsQuote(conf)) {
      return true;
    }
    try (TextRange text = stored.open(0, stored.length(), conf)) {
      return !Rows.quoteSpansLines(
          new Lines(text, schema().encoding(), new GuessReport(stored.name())), separator);
    }
  }

  private boolean holdsQuote(Configuration conf) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (TextRange text = stored.open(0, stored.length(), conf)) {
      // The last word may hold bytes of the read before, which had no quote.
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int at = 0; at < count; at += Long.BYTES) {
          if (Swar.equal(Swar.at(buffer, at), Swar.repeat('"')) != 0) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
