package io.girank.driver.folder;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Writes the claim files of a {@link FolderLock}, and tells whether another's holder lives. */
interface Claims {
  /** Writes a claim and keeps it alive. Closing the result stops that, and leaves the file. */
  Closeable make(Path file, LockHolder self) throws IOException;

  /**
   * Who holds a claim that is not one of this JVM's open ones, in words; nothing if the holder is
   * dead or the file has gone.
   *
   * @param now the time by the file system's clock
   */
  Optional<String> liveHolder(FileStatus claim, LockHolder self, long now) throws IOException;

  static String describe(byte[] claim) {
    return LockHolder.parse(claim).map(LockHolder::describe).orElse("another girank run");
  }
}
