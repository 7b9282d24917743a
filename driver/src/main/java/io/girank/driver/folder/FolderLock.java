package io.girank.driver.folder;

import static io.girank.output.Sentences.format;

import com.google.common.util.concurrent.Uninterruptibles;
import io.girank.engine.FolderInUseException;
import io.girank.output.RunFolder;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.slf4j.LoggerFactory;

/**
 * The right to write to a folder. Each contender makes a claim file of its own and then looks for
 * others; it holds the folder if none of their holders lives. Of two that overlap at least one sees
 * the other, so this needs no atomic operation, which object stores lack.
 */
public final class FolderLock implements Closeable {
  private static final String PREFIX = "_girank-lock-";

  /** Contenders that start together may all step back, so each tries again after a random pause. */
  private static final int TRIES = 4;

  private static final int MAX_PAUSE_MILLIS = 60;

  /**
   * This JVM's open claims. It must not read a locked one, since closing any channel drops the
   * lock.
   */
  private static final Map<String, LockHolder> OWN = new ConcurrentHashMap<>();

  private final FileSystem files;
  private final Path file;
  private Closeable claim = () -> {};

  private FolderLock(FileSystem files, Path file) {
    this.files = files;
    this.file = file;
  }

  public static boolean isClaim(String fileName) {
    return fileName.startsWith(PREFIX);
  }

  /** Locks a folder that exists, or throws {@link FolderInUseException}. */
  public static FolderLock acquire(FileSystem files, Path folder, String command)
      throws IOException {
    Claims claims =
        "file".equals(files.getUri().getScheme()) ? LocalClaims.INSTANCE : new LeasedClaims(files);
    LockHolder self = LockHolder.self(command);
    for (int tried = 1; ; tried++) {
      Path file =
          new Path(files.makeQualified(folder), PREFIX + Long.toHexString(new Random().nextLong()));
      FolderLock lock = new FolderLock(files, file);
      Optional<String> rival;
      try {
        OWN.put(file.getName(), self);
        lock.claim = claims.make(file, self);
        rival = lock.rival(claims, self);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
      if (rival.isEmpty()) {
        return lock;
      }
      lock.close();
      if (tried == TRIES) {
        throw new FolderInUseException(
            format(
                "The folder %s is held by a run that is still going: %s; wait for it, or name another folder.",
                RunFolder.shown(folder), rival.get()));
      }
      Uninterruptibles.sleepUninterruptibly(
          Duration.ofMillis(new Random().nextInt(MAX_PAUSE_MILLIS)));
    }
  }

  /** Removes the claims of the dead on the way. */
  private Optional<String> rival(Claims claims, LockHolder self) throws IOException {
    List<FileStatus> all =
        List.of(files.listStatus(file.getParent(), path -> isClaim(path.getName())));
    Optional<FileStatus> own =
        all.stream().filter(other -> other.getPath().getName().equals(file.getName())).findFirst();
    if (own.isEmpty()) {
      return Optional.of(Claims.describe(new byte[0]));
    }
    for (FileStatus other : all) {
      if (!other.equals(own.get())) {
        LockHolder here = OWN.get(other.getPath().getName());
        Optional<String> holder =
            here != null
                ? Optional.of(here.describe())
                : claims.liveHolder(other, self, own.get().getModificationTime());
        if (holder.isPresent()) {
          return holder;
        }
        files.delete(other.getPath(), false);
      }
    }
    return Optional.empty();
  }

  /** False if another run took this one for dead, or someone removed the folder. */
  boolean isHeld() throws IOException {
    return files.exists(file);
  }

  @Override
  public void close() throws IOException {
    try {
      claim.close();
    } finally {
      OWN.remove(file.getName());
      try {
        files.delete(file, false);
      } catch (IOException e) {
        // The next contender finds it dead.
        LoggerFactory.getLogger(FolderLock.class).warn("{} stays", file, e);
      }
    }
  }
}
