package io.girank.driver.folder;

import static io.girank.output.Sentences.format;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.Log;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.access.Kerberos;
import io.girank.engine.access.Storage;
import io.girank.engine.job.Failure;
import io.girank.engine.saved.SavedGraph;
import io.girank.output.RunFolder;
import io.girank.search.SearchIndex;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The folder behind {@code -o}, locked for one run. A result grows in a subfolder and is moved up
 * only when whole. A run that fails removes what it made and nothing else.
 */
public final class OutputFolder implements Closeable {
  /** The file in the work folder that describes a run which can be resumed. */
  public static final String UNFINISHED = "unfinished.json";

  private static final Pattern PART = Pattern.compile(RunFolder.PART + "\\d+-\\d+");

  /** What to do with a folder that exists. */
  public enum Mode {
    NEW,
    OVERWRITE,
    RESUME
  }

  private final FileSystem files;
  private final Path folder;
  private final Path given;
  private final Mode mode;

  /** The folder and those above it that this run has made, the deepest first. */
  private final List<Path> made = new ArrayList<>();

  private @Nullable FolderLock lock;
  private Callable<Boolean> keepsWork = () -> true;

  private OutputFolder(FileSystem files, Path given, Mode mode) {
    this.files = files;
    this.folder = files.makeQualified(given);
    // Hadoop spells "." as nothing.
    this.given = given.toString().isEmpty() ? folder : given;
    this.mode = mode;
  }

  /** Locks the folder for {@code command} until it is committed or {@code cleanup} is closed. */
  public static OutputFolder claim(
      Configuration conf, Path given, Mode mode, String command, Cleanup cleanup)
      throws IOException {
    OutputFolder output = new OutputFolder(Storage.of(given, conf), given, mode);
    cleanup.add(output);
    try {
      output.open(command);
    } catch (IOException e) {
      Kerberos.refuseIfNotSignedIn(e);
      throw new JobFailedException(
          format(
              "The output folder %s cannot be written (%s); name another.",
              given, Failure.of(e).firstLine()),
          e);
    }
    return output;
  }

  private synchronized void open(String command) throws IOException {
    for (Path at = folder; at != null && !files.exists(at); at = at.getParent()) {
      made.add(at);
    }
    boolean isFolder = made.isEmpty() && files.getFileStatus(folder).isDirectory();
    List<String> names = isFolder ? Commit.list(files, folder) : List.of();
    if (made.isEmpty()
        && names.stream().noneMatch(name -> FolderLock.isClaim(name) || name.equals(Commit.WORK))) {
      // No run has been here, so even a claim file would be one file too many.
      check(true, isFolder && isOurs(names));
    }
    if (!files.mkdirs(folder)) {
      throw new IOException("it cannot be created");
    }
    lock = FolderLock.acquire(files, folder, command);
    FinishedFolders.finishPending(files, folder);
    names = Commit.list(files, folder).stream().filter(name -> !FolderLock.isClaim(name)).toList();
    check(
        isUnfinished() || names.stream().anyMatch(name -> !name.equals(Commit.WORK)),
        isOurs(names));
    keepsWork = this::isResumed;
    if (!isResumed()) {
      files.delete(work(), true);
    }
    if (!files.mkdirs(work())) {
      throw new IOException("it cannot be created");
    }
  }

  private boolean isUnfinished() throws IOException {
    return files.getFileStatus(folder).isDirectory() && files.exists(new Path(work(), UNFINISHED));
  }

  private void check(boolean taken, boolean ours) throws IOException {
    if (mode == Mode.RESUME && !isUnfinished()) {
      throw new BadInputException(
          given + " holds no unfinished run that can be resumed; leave --resume out.");
    }
    if (mode == Mode.NEW && taken) {
      throw new BadInputException(
          format(
              "The output folder %s already exists; %s, or add --overwrite.",
              given,
              isUnfinished() ? "continue its unfinished run with --resume" : "name a new one"));
    }
    if (mode == Mode.OVERWRITE && !ours) {
      throw new BadInputException(
          given
              + " is not a folder that girank wrote, so --overwrite leaves it alone; name a new one.");
    }
  }

  /** An empty folder counts too: there is nothing in it to lose. */
  private boolean isOurs(List<String> names) throws IOException {
    if (!names.contains(RunFolder.RUN_JSON)) {
      return names.isEmpty() || names.contains(Commit.WORK);
    }
    JsonNode facts = earlierFacts();
    return facts.has("format_version") && facts.has("command");
  }

  private JsonNode earlierFacts() throws IOException {
    return RunFolder.jsonIfWhole(files, new Path(folder, RunFolder.RUN_JSON));
  }

  public boolean isResumed() {
    return mode == Mode.RESUME;
  }

  /** Has {@code test} decide, if the run ends unfinished, whether its working files stay. */
  public synchronized void keepWorkIf(Callable<Boolean> test) {
    keepsWork = test;
  }

  public Path path() {
    return folder;
  }

  public FileSystem files() {
    return files;
  }

  /** Room for a run's working files, which go when it ends. */
  public Path work() {
    return new Path(folder, Commit.WORK);
  }

  /**
   * Replaces the earlier result, marks the folder finished and unlocks it.
   *
   * @param staged the folder in {@link #work} with the new result's files, {@code run.json} among
   *     them
   */
  public synchronized void commit(String staged) throws IOException {
    if (lock == null || !lock.isHeld()) {
      throw new JobFailedException(
          "This run has lost its hold on "
              + given
              + ", so it leaves the folder as it is; run it again.");
    }
    boolean index = earlierFacts().path("command").asText().equals("index");
    Predicate<String> ours =
        PART.asMatchPredicate()
            .or(Set.of(RunFolder.REJECTED, Log.FILE)::contains)
            .or(SavedGraph::owns);
    try {
      Commit.run(files, folder, staged, index ? ours.or(SearchIndex.FILES::contains) : ours);
    } catch (IOException | FSError e) {
      throw Commit.pending(files, folder).isPresent()
          ? FinishedFolders.unrestorable(folder, e)
          : new JobFailedException(
              "The result cannot be written to " + given + " (" + Failure.of(e).firstLine() + ").",
              e);
    }
    made.clear();
    keepsWork = () -> true;
    close();
  }

  @Override
  public synchronized void close() {
    try (FolderLock held = lock) {
      lock = null;
      if (held != null
          && held.isHeld()
          && Commit.pending(files, folder).isEmpty()
          && !keepsWork.call()) {
        files.delete(work(), true);
      }
    } catch (Exception e) {
      LoggerFactory.getLogger(OutputFolder.class).warn("Working files stay in {}", folder, e);
    }
    try {
      for (Path own : made) {
        // Never recursive: what others have put there meanwhile keeps the folder.
        files.delete(own, false);
      }
    } catch (IOException notEmpty) {
      LoggerFactory.getLogger(OutputFolder.class).info("{} stays", folder, notEmpty);
    }
    made.clear();
  }
}
