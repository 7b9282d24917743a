package io.girank.driver.export;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.girank.driver.runtime.Cleanup;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.UUID;
import org.slf4j.LoggerFactory;

/**
 * The hidden file in which an export grows. Its writer holds a lock on it, so one without a lock is
 * what a killed export has left.
 */
record DraftFile(Path path, FileChannel channel) {
  private static final String PREFIX = ".girank-export-";

  /** This process must not open its own drafts again: closing any channel drops a file's lock. */
  private static final String OWN_PREFIX = PREFIX + UUID.randomUUID() + "-";

  /** Starts a draft that goes with {@code cleanup}, after removing abandoned ones. */
  static DraftFile beside(Path file, Cleanup cleanup) throws IOException {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(file.resolveSibling("."), PREFIX + "*")) {
      drafts.forEach(DraftFile::removeIfAbandoned);
    } catch (IOException | DirectoryIteratorException e) {
      LoggerFactory.getLogger(DraftFile.class).info("The folder of {} cannot be listed", file, e);
    }
    Path path = file.resolveSibling(OWN_PREFIX + UUID.randomUUID());
    cleanup.add(() -> Files.deleteIfExists(path));
    FileChannel channel = FileChannel.open(path, CREATE_NEW, WRITE);
    cleanup.add(channel);
    try {
      channel.lock();
    } catch (IOException e) {
      // Where there are no locks, nobody gets one to remove the draft either.
      LoggerFactory.getLogger(DraftFile.class).info("{} cannot be locked", path, e);
    }
    return new DraftFile(path, channel);
  }

  private static void removeIfAbandoned(Path draft) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(draft, BasicFileAttributes.class, NOFOLLOW_LINKS);
      boolean aboutToBeLocked =
          file.size() == 0
              && file.lastModifiedTime().toInstant().isAfter(Instant.now().minusSeconds(60));
      if (draft.getFileName().toString().startsWith(OWN_PREFIX)
          || !file.isRegularFile()
          || aboutToBeLocked) {
        return;
      }
      try (FileChannel channel = FileChannel.open(draft, WRITE, NOFOLLOW_LINKS)) {
        if (channel.tryLock() != null) {
          Files.delete(draft);
        }
      }
    } catch (IOException | IllegalStateException e) {
      LoggerFactory.getLogger(DraftFile.class).info("{} stays", draft, e);
    }
  }
}
