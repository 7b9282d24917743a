package io.girank.driver.sweep;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.driver.embedded.PlainFileSystem;
import io.girank.driver.folder.FolderLock;
import io.girank.engine.BadInputException;
import io.girank.engine.job.RunReport;
import io.girank.output.NamedOutput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A sweep's folder. {@code sweep.json} says which sweep it is, and {@code runs/} has a record and a
 * log of each run. Files are replaced in one step, so a sweep may be killed at any moment.
 */
final class SweepFolder implements Closeable {
  static final String CSV = "results.csv";
  static final String REPORT = "report.html";

  private static final String VERSION = "format_version";

  /** The format version of a sweep whose runs read the input themselves. */
  private static final int REREADING = 1;

  /** That of a sweep whose runs share saved graphs. The times of the two do not compare. */
  private static final int LOADING = 2;

  private static final String DESCRIPTION = "sweep.json";

  private final Path folder;
  private final Path runs;
  private final FolderLock lock;
  private int version;

  private SweepFolder(Path folder, boolean rereads) throws IOException {
    this.version = rereads ? REREADING : LOADING;
    this.folder = folder;
    this.runs = folder.resolve("runs");
    this.lock =
        FolderLock.acquire(
            PlainFileSystem.create(),
            new org.apache.hadoop.fs.Path(Files.createDirectories(folder).toAbsolutePath().toUri()),
            "sweep");
  }

  static boolean holdsSweep(Path folder) {
    return Files.exists(folder.resolve(DESCRIPTION));
  }

  /**
   * Starts the sweep that {@code description} describes, or continues it if it is the one here.
   *
   * @param asRead gives a stored command as it is written today
   */
  static SweepFolder open(
      Path folder,
      ObjectNode description,
      boolean rereads,
      boolean overwrite,
      UnaryOperator<List<String>> asRead)
      throws IOException {
    // Where there is a claim, its holder is the first thing to tell.
    if (Files.exists(folder)
        && !(Files.isDirectory(folder) && names(folder).stream().anyMatch(FolderLock::isClaim))) {
      requireSweepOrNothing(folder);
    }
    SweepFolder sweep = new SweepFolder(folder, rereads);
    try {
      sweep.claim(description.deepCopy(), overwrite, asRead);
      return sweep;
    } catch (IOException | RuntimeException e) {
      sweep.close();
      throw e;
    }
  }

  private static void requireSweepOrNothing(Path folder) throws IOException {
    if (!holdsSweep(folder)
        && !(Files.isDirectory(folder) && names(folder).stream().allMatch(FolderLock::isClaim))) {
      throw new BadInputException(folder + " exists and holds no sweep; name a new folder.");
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private void claim(ObjectNode description, boolean overwrite, UnaryOperator<List<String>> asRead)
      throws IOException {
    requireSweepOrNothing(folder);
    if (holdsSweep(folder)) {
      ObjectNode earlier = read(folder.resolve(DESCRIPTION), ObjectNode.class);
      asRead
          .apply(earlier.path("command").valueStream().map(JsonNode::asText).toList())
          .forEach(earlier.putArray("command")::add);
      int earlierVersion = earlier.path(VERSION).asInt();
      if (earlierVersion != REREADING && earlierVersion != LOADING) {
        throw new BadInputException(
            folder + " holds a sweep in a format that this girank cannot read; name a new folder.");
      }
      version = overwrite ? version : Math.min(version, earlierVersion);
      if (overwrite) {
        clear();
      } else if (!earlier.equals(description.put(VERSION, version))) {
        throw new BadInputException(
            folder
                + " holds a sweep with another command, grid or version of its input files;"
                + " name a new folder, or add --overwrite.");
      }
    }
    write(DESCRIPTION, description.put(VERSION, version).toPrettyString() + "\n");
    Files.createDirectories(runs);
  }

  /** Removes only what a sweep writes. */
  private void clear() throws IOException {
    Files.deleteIfExists(folder.resolve(CSV));
    Files.deleteIfExists(folder.resolve(REPORT));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            Files.createDirectories(runs), "point-*-{run-*.json,run-*.log,load.log}")) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  /** An earlier run of this point that need not be made again. A failed one is tried anew. */
  Optional<Trial> finished(int point, int repeat) throws IOException {
    Path record = file(point, repeat, "json");
    return Files.exists(record)
        ? Optional.of(read(record, Trial.class)).filter(trial -> !trial.failed())
        : Optional.empty();
  }

  void record(SweepResults.Run run) throws IOException {
    replace(
        file(run.point(), run.repeat(), "json"), RunReport.JSON.writeValueAsString(run.trial()));
  }

  Path log(int point, int repeat) {
    return file(point, repeat, "log");
  }

  /** The log of the load that this point was the first to need. */
  Path loadLog(int point) {
    return runs.resolve("point-" + (point + 1) + "-load.log");
  }

  /** Whether each run reads the input itself. A sweep that began so goes on so. */
  boolean rereads() {
    return version == REREADING;
  }

  void write(String name, String content) throws IOException {
    replace(folder.resolve(name), content);
  }

  private Path file(int point, int repeat, String ending) {
    return runs.resolve("point-" + (point + 1) + "-run-" + repeat + "." + ending);
  }

  private static void replace(Path file, String content) throws IOException {
    Path unfinished = file.resolveSibling("." + file.getFileName() + ".new");
    NamedOutput.writing(file.toString(), () -> Files.writeString(unfinished, content));
    Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static <T> T read(Path file, Class<T> type) throws IOException {
    try {
      return RunReport.JSON.readValue(Files.readAllBytes(file), type);
    } catch (JacksonException e) {
      throw new BadInputException(file + " is damaged; remove it, or name a new folder.", e);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
