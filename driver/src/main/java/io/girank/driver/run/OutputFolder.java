package io.girank.driver.run;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.console.JobFailedException;
import io.girank.job.Failure;
import io.girank.job.Report;
import io.girank.option.BadInputException;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The folder behind {@code -o}. A result grows in a subfolder and is moved up only when whole, so a
 * failed run leaves an earlier result, or no folder, exactly as it found it.
 */
public final class OutputFolder {
  private static final String WORK = "_girank-work";

  /** What to do with a folder that exists. */
  public enum Claim {
    NEW,
    OVERWRITE,
    RESUME;

    public static Claim of(boolean overwrite) {
      return overwrite ? OVERWRITE : NEW;
    }
  }

  private final FileSystem files;
  private final Path folder;
  private final boolean existed;
  private boolean committed;
  private boolean resumed;
  private Callable<Boolean> keepsWork = () -> false;

  private OutputFolder(FileSystem files, Path folder, boolean existed) {
    this.files = files;
    this.folder = folder;
    this.existed = existed;
  }

  static OutputFolder claim(Configuration conf, Path given, Claim claim, Cleanup cleanup)
      throws IOException {
    FileSystem files = given.getFileSystem(conf);
    OutputFolder output = new OutputFolder(files, files.makeQualified(given), files.exists(given));
    // Hadoop spells "." as nothing.
    output.check(given.toString().isEmpty() ? output.folder : given, claim);
    output.resumed = claim == Claim.RESUME;
    output.keepsWork = output::isResumed;
    cleanup.add(output::abandon);
    try {
      files.delete(output.resumed ? output.result() : output.work(), true);
      if (!files.mkdirs(output.result())) {
        throw new IOException("it cannot be created");
      }
    } catch (IOException e) {
      throw new JobFailedException(
          "The output folder "
              + given
              + " cannot be written ("
              + Failure.of(e).firstLine()
              + "); name another.",
          e);
    }
    return output;
  }

  private void check(Path given, Claim claim) throws IOException {
    boolean unfinished =
        existed
            && files.getFileStatus(folder).isDirectory()
            && files.exists(new Path(work(), Attempt.FILE));
    if (claim == Claim.RESUME && !unfinished) {
      throw new BadInputException(
          given + " holds no unfinished run with checkpoints; leave --resume out.");
    }
    if (claim == Claim.NEW && existed) {
      throw new BadInputException(
          "The output folder "
              + given
              + " already exists; "
              + (unfinished ? "continue its unfinished run with --resume" : "name a new one")
              + ", or add --overwrite.");
    }
    if (claim == Claim.OVERWRITE && existed && !isOurs()) {
      throw new BadInputException(
          given
              + " is not a folder that girank wrote, so --overwrite leaves it alone; name a new one.");
    }
  }

  /** An empty folder counts too: there is nothing in it to lose. */
  private boolean isOurs() throws IOException {
    if (!files.getFileStatus(folder).isDirectory()) {
      return false;
    }
    Path description = new Path(folder, RunFolder.RUN_JSON);
    if (!files.exists(description)) {
      return files.exists(work()) || files.listStatus(folder).length == 0;
    }
    try (InputStream in = files.open(description)) {
      JsonNode facts = Report.JSON.readTree(in);
      return facts.has("format_version") && facts.has("command");
    } catch (JacksonException e) {
      return false;
    }
  }

  boolean isResumed() {
    return resumed;
  }

  /** Has {@code test} decide, if the run ends unfinished, whether its working files stay. */
  synchronized void keepWorkIf(Callable<Boolean> test) {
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
    return new Path(folder, WORK);
  }

  /** Where the new result's files go. They must include a {@code run.json}. */
  public Path result() {
    return new Path(work(), "result");
  }

  /**
   * Replaces the earlier result by the new one, and marks the folder finished. Of what else is
   * there, only what a girank job writes is removed: users' own files stay.
   */
  public synchronized void commit() throws IOException {
    files.delete(new Path(folder, RunFolder.SUCCESS), false);
    for (FileStatus old :
        files.listStatus(
            folder,
            file ->
                file.getName().matches(RunFolder.PART + "\\d+-\\d+")
                    || file.getName().equals(RunFolder.REJECTED))) {
      files.delete(old.getPath(), false);
    }
    for (FileStatus file : files.listStatus(result())) {
      Path target = new Path(folder, file.getPath().getName());
      files.delete(target, true);
      if (!files.rename(file.getPath(), target)) {
        throw new IOException("The result cannot be moved to " + RunFolder.shown(target) + ".");
      }
    }
    files.delete(work(), true);
    files.create(new Path(folder, RunFolder.SUCCESS)).close();
    committed = true;
  }

  private synchronized void abandon() throws Exception {
    if (!committed && !keepsWork.call()) {
      files.delete(existed ? work() : folder, true);
    }
  }
}
