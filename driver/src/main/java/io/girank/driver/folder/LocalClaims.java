package io.girank.driver.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;

/**
 * Claims on this machine's disks: each file is locked, and the system unlocks it when its holder
 * dies.
 */
final class LocalClaims implements Claims {
  static final LocalClaims INSTANCE = new LocalClaims();

  private LocalClaims() {}

  @Override
  public synchronized Closeable make(org.apache.hadoop.fs.Path file, LockHolder self)
      throws IOException {
    FileChannel channel =
        FileChannel.open(local(file), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      channel.lock();
      channel.write(ByteBuffer.wrap(self.bytes()));
    } catch (IOException e) {
      channel.close();
      Files.deleteIfExists(local(file));
      throw e;
    }
    return channel;
  }

  @Override
  public synchronized Optional<String> liveHolder(FileStatus claim, LockHolder self, long now)
      throws IOException {

    try (FileChannel channel = FileChannel.open(local(claim.getPath()), StandardOpenOption.READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) != null
          ? Optional.empty()
          : Optional.of(Claims.describe(Channels.newInputStream(channel).readAllBytes()));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  private static Path local(org.apache.hadoop.fs.Path file) {
    return Path.of(file.toUri().getPath());
  }
}
