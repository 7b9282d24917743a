package io.girank.driver.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.girank.driver.folder.FinishedFolders;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.job.Fingerprint;
import io.girank.driver.job.Session;
import io.girank.driver.job.UnfinishedRun;
import io.girank.engine.BadInputException;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.Optional;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.net.NetUtils;
import org.jspecify.annotations.Nullable;

/**
 * The results of an index's jobs. They outlast a build that fails or is stopped, so that {@code
 * --resume} need not run them again.
 */
final class KeptJobs {
  private final Session session;
  private final OutputFolder index;
  private final Path folder;
  private final FileSystem files;
  private final @Nullable Fingerprint fingerprint;
  private boolean anyFinished;

  /** Without a fingerprint the build's inputs cannot be found again, so nothing is kept. */
  KeptJobs(Session session, OutputFolder index, Optional<Fingerprint> fingerprint)
      throws IOException {
    this.session = session;
    this.index = index;
    this.fingerprint = fingerprint.orElse(null);
    // The name is the same for each build of this index, so the next one finds what is left.
    String place = NetUtils.getLocalHostname() + " " + index.path();
    folder =
        session.lastingFolder(
            new Path(index.work(), "jobs"),
            "girank-index-" + Hashing.murmur3_128().hashString(place, UTF_8));
    files = folder.getFileSystem(session.newConf());
    if (index.isResumed()) {
      UnfinishedRun.require(
          index,
          fingerprint.orElseThrow(
              () ->
                  new BadInputException(
                      "An index can be resumed only from files, not from a pipe or a query; start again with --overwrite in place of --resume.")));
    } else {
      remove();
    }
    index.keepWorkIf(this::offerToResume);
  }

  /** The result of a step, if an earlier build has finished it. */
  Optional<RunFolder> find(String step) throws IOException {
    Path result = new Path(folder, step);
    return files.exists(new Path(result, RunFolder.SUCCESS))
        ? Optional.of(FinishedFolders.open(session.newConf(), result))
        : Optional.empty();
  }

  OutputFolder claim(String step, String command) throws IOException {
    Path result = new Path(folder, step);
    files.delete(result, true);
    FileSystem.mkdirs(files, folder, new FsPermission("700"));
    return session.output(result.toString(), OutputFolder.Mode.NEW, command);
  }

  /** Called when a step has finished. */
  void finished() throws IOException {
    if (fingerprint != null && !anyFinished && !index.isResumed()) {
      UnfinishedRun.mark(index, fingerprint);
    }
    anyFinished = true;
  }

  void remove() throws IOException {
    files.delete(folder, true);
  }

  private boolean offerToResume() throws IOException {
    boolean stays = index.isResumed() || (anyFinished && fingerprint != null);
    if (stays) {
      session
          .listener()
          .message("The same command with --resume keeps the jobs that have finished.");
    } else {
      remove();
    }
    return stays;
  }
}
