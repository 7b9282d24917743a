package io.girank.driver.folder;

import static io.girank.output.Sentences.format;

import io.girank.driver.embedded.PlainFileSystem;
import io.girank.engine.BadInputException;
import io.girank.engine.FolderInUseException;
import io.girank.engine.JobFailedException;
import io.girank.engine.access.Storage;
import io.girank.engine.job.Failure;
import io.girank.input.find.FileFinder;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Opens folders for reading, after finishing a commit that was cut short in them. */
public final class FinishedFolders {
  private static final Duration WAIT_FOR_COMMIT = Duration.ofSeconds(40);

  private FinishedFolders() {}

  /** Opens a result, and refuses a damaged one before any of it is used. */
  public static RunFolder open(Configuration conf, Path folder) throws IOException {
    restore(Storage.of(folder, conf), folder);
    RunFolder run = RunFolder.open(conf, folder);
    run.parts();
    return run;
  }

  /** Refuses an input that names a damaged result, or some of its files. */
  public static void checkInput(Configuration conf, String input) throws IOException {
    List<FileStatus> files;
    try {
      files = FileFinder.of(input, conf).files();
    } catch (BadInputException | IOException leftToItsReader) {
      return;
    }
    RunFolder.checkInputs(conf, files);
  }

  /** For an input, which may be a saved graph, or no folder of girank's at all. */
  public static void restoreInput(Configuration conf, String input) throws IOException {
    Optional<Path> found = FileFinder.folder(input, conf);
    if (found.isEmpty()) {
      return;
    }
    Path folder = found.get();
    FileSystem files = folder.getFileSystem(conf);
    restore(files, folder);
    if (files.exists(new Path(folder, Commit.WORK))
        && !files.exists(new Path(folder, RunFolder.SUCCESS))) {
      throw new BadInputException(
          input
              + " is unfinished: the girank run that writes it is still going, or was stopped; let it end, or run it again with --overwrite.");
    }
  }

  /** For an index, which is opened without Hadoop unless there is something to restore. */
  public static void restore(java.nio.file.Path folder) throws IOException {
    if (Files.exists(folder.resolve(Commit.JOURNAL))) {
      restore(PlainFileSystem.create(), new Path(folder.toAbsolutePath().toUri()));
    }
  }

  /** A commit whose writer lives will end by itself in a moment. */
  private static void restore(FileSystem files, Path folder) throws IOException {
    long deadline = System.nanoTime() + WAIT_FOR_COMMIT.toNanos();
    while (Commit.pending(files, folder).isPresent()) {
      try {
        FolderLock lock = FolderLock.acquire(files, folder, "restoring the result");
        try (lock) {
          finishPending(files, folder);
        }
      } catch (FolderInUseException e) {
        if (System.nanoTime() > deadline) {
          throw e;
        }
      } catch (IOException e) {
        throw unrestorable(folder, e);
      }
    }
  }

  /** For the holder of the folder's lock. */
  static void finishPending(FileSystem files, Path folder) throws IOException {
    Optional<Commit> pending = Commit.pending(files, folder);
    try {
      if (pending.isPresent()) {
        pending.get().finish(files, folder);
      }
    } catch (IOException | FSError e) {
      throw unrestorable(folder, e);
    }
  }

  static JobFailedException unrestorable(Path folder, Throwable cause) {
    return new JobFailedException(
        format(
            "The new result cannot be moved into place in %s (%s). It is kept whole in %s, and the next command that opens the folder and may write to it finishes the move.",
            RunFolder.shown(folder), Failure.of(cause).firstLine(), Commit.WORK),
        cause);
  }
}
