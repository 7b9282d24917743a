package io.girank.output;

import static io.girank.output.Sentences.format;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.io.Closeables;
import com.google.common.io.Closer;
import io.girank.engine.BadInputException;
import io.girank.engine.access.Storage;
import io.girank.engine.algorithm.Output;
import io.girank.engine.job.RunReport;
import io.girank.engine.name.Span;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.util.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * A finished job's folder: {@code part-*} files of tab-separated rows with no header and in no
 * order, {@code run.json}, and {@code _SUCCESS}, which is written last.
 */
public final class RunFolder {
  public static final int FORMAT_VERSION = 1;
  public static final String RUN_JSON = "run.json";
  public static final String REJECTED = "rejected.tsv";
  public static final String SUCCESS = "_SUCCESS";
  public static final String PART = "part-";

  private final FileSystem files;
  private final Path folder;
  private final JsonNode facts;
  private final Report report;

  /** The names, sizes and times that the parts had when they last passed their check. */
  private volatile @Nullable List<String> checked;

  private RunFolder(FileSystem files, Path folder, ObjectNode facts) throws JacksonException {
    this.files = files;
    this.folder = folder;
    this.facts = facts;
    this.report = Report.of(OlderResults.described(facts));
  }

  /**
   * Opens a folder, refusing one that is missing, unfinished or from a newer girank. Every way to
   * its rows goes through {@link #parts}, which refuses damaged ones.
   */
  public static RunFolder open(Configuration conf, Path folder) throws IOException {
    FileSystem files = Storage.of(folder, conf);
    if (!files.exists(new Path(folder, RUN_JSON)) || !files.exists(new Path(folder, SUCCESS))) {
      throw new BadInputException(
          format(
              "%s is not a finished girank run, which has %s and %s; name a folder that -o wrote.",
              shown(folder), RUN_JSON, SUCCESS));
    }
    try (InputStream in = files.open(new Path(folder, RUN_JSON))) {
      JsonNode facts = RunReport.JSON.readTree(in);
      checkVersion(folder, facts);
      return new RunFolder(files, folder, (ObjectNode) facts);
    } catch (JacksonException e) {
      throw new BadInputException(
          shown(folder) + " has a damaged " + RUN_JSON + "; run the job again.", e);
    }
  }

  private static void checkVersion(Path folder, JsonNode facts) {
    int version = facts.path("format_version").asInt();
    // An index has versions of its own, which the search checks.
    boolean index = facts.path("command").asText().equals("index");
    if (version < 1 || (version > FORMAT_VERSION && !index)) {
      throw new BadInputException(
          format(
              "%s has format version %s, and this girank reads up to %s; use a newer girank.",
              shown(folder), version, FORMAT_VERSION));
    }
  }

  /** The result that an input names, if it names a folder with a {@code run.json}. */
  public static Optional<RunFolder> find(Configuration conf, String input) throws IOException {
    try {
      Path folder = new Path(input);
      FileSystem files = folder.getFileSystem(conf);
      if (!files.getFileStatus(folder).isDirectory() || !files.exists(new Path(folder, RUN_JSON))) {
        return Optional.empty();
      }
    } catch (IOException | IllegalArgumentException globOrMember) {
      return Optional.empty();
    }
    return Optional.of(open(conf, new Path(input)));
  }

  /** Refuses input files that belong to a damaged result. Other tools' folders pass. */
  public static void checkInputs(Configuration conf, List<FileStatus> inputs) throws IOException {
    List<Path> folders =
        inputs.stream()
            .map(FileStatus::getPath)
            .filter(file -> file.getName().startsWith(PART) || file.getName().equals(RUN_JSON))
            .map(Path::getParent)
            .distinct()
            .toList();
    for (Path folder : folders) {
      JsonNode facts = jsonIfWhole(Storage.of(folder, conf), new Path(folder, RUN_JSON));
      // A saved graph has checks of its own.
      if (facts.has("girank_version") && !facts.path("command").asText().equals("load")) {
        open(conf, folder).parts();
      }
    }
  }

  /** A file's JSON, or the missing node if there is no such file or it is cut short. */
  public static JsonNode jsonIfWhole(FileSystem files, Path file) throws IOException {
    try (InputStream in = files.open(file)) {
      return RunReport.JSON.readTree(in);
    } catch (FileNotFoundException | JacksonException | IllegalArgumentException e) {
      return RunReport.JSON.missingNode();
    }
  }

  /** The version of girank that is running. */
  public static String girankVersion() {
    return Objects.requireNonNullElse(
        RunFolder.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** A path as users write it: local ones without their scheme. */
  public static String shown(Path path) {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }

  public Path path() {
    return folder;
  }

  public Report report() {
    return report;
  }

  /** All of {@code run.json}, for the fields that only one algorithm has. */
  public JsonNode facts() {
    return facts;
  }

  /** The command that wrote it. */
  public String command() {
    return report.command();
  }

  /** This folder, provided that one of {@code commands} wrote it. */
  public RunFolder require(String... commands) {
    String command = command();
    if (!Arrays.asList(commands).contains(command)) {
      throw new BadInputException(
          format(
              "%s holds the result of girank %s; name one of girank %s.",
              shown(folder), command, String.join(" or ", commands)));
    }
    return this;
  }

  /** The part files. They are refused if one is cut short, changed, missing or added. */
  public List<FileStatus> parts() throws IOException {
    List<FileStatus> parts =
        Arrays.stream(files.listStatus(folder, file -> file.getName().startsWith(PART)))
            .sorted()
            .toList();
    List<String> state =
        parts.stream()
            .map(part -> part.getPath() + " " + part.getLen() + " " + part.getModificationTime())
            .toList();
    if (!state.equals(checked)) {
      Parts.check(this, files, parts);
      checked = state;
    }
    return parts;
  }

  /** The refusal of this result. */
  public BadInputException damaged(String reason) {
    return new BadInputException(
        format(
            "The result in %s is damaged: %s; copy it again, or run the job again.",
            shown(folder), reason));
  }

  public ResultRows rows() {
    return new ResultRows(this);
  }

  /**
   * Hands over every row as bytes, still escaped, for a reader that cannot afford {@link #rows}.
   */
  public void forEachRow(Consumer<Span> rows) throws IOException {
    withLines(
        lines -> {
          lines.forEachRemaining(line -> rows.accept(Span.of(line)));
          return this;
        });
  }

  interface LinesReader<T> {
    T read(Iterator<byte[]> lines) throws IOException;
  }

  /** Reads the parts one after another, or merges them if each is sorted. */
  <T> T withLines(LinesReader<T> reader) throws IOException {
    try (Closer open = Closer.create()) {
      List<Iterator<byte[]>> parts = new ArrayList<>();
      for (FileStatus part : parts()) {
        parts.add(open.register(new PartLines(part.getPath())));
      }
      return reader.read(
          report.order() == Output.Order.BY_LINE
              ? Iterators.mergeSorted(
                  parts,
                  report.queries().isEmpty() ? Arrays::compareUnsigned : Output::compareNumbered)
              : Iterators.concat(parts.iterator()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Holds its file open only from the first line to the last. */
  private final class PartLines extends AbstractIterator<byte[]> implements Closeable {
    private final Path file;
    private final Text line = new Text();
    private @Nullable LineReader reader;

    PartLines(Path file) {
      this.file = file;
    }

    @Override
    protected byte @Nullable [] computeNext() {
      try {
        if (reader == null) {
          reader = new LineReader(files.open(file), 1 << 16);
        }
        if (reader.readLine(line) > 0) {
          return line.copyBytes();
        }
        close();
        return endOfData();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      Closeables.close(reader, false);
      reader = null;
    }
  }
}
