package io.girank.driver.folder;

import static io.girank.output.Sentences.format;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.slf4j.LoggerFactory;

/**
 * Claims on a file system with no locks, such as HDFS. The holder writes its file again every few
 * seconds. One on the same machine is dead when its process is; any other, when its file is stale.
 */
record LeasedClaims(FileSystem files) implements Claims {
  private static final Duration RENEWAL = Duration.ofSeconds(5);
  private static final Duration LAPSE = Duration.ofSeconds(30);

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A renewal throws nothing.
  public Closeable make(Path file, LockHolder self) throws IOException {
    write(file, self);
    ScheduledExecutorService timer =
        Executors.newSingleThreadScheduledExecutor(
            new ThreadFactoryBuilder().setNameFormat("girank-lock").setDaemon(true).build());
    timer.scheduleWithFixedDelay(
        () -> renew(file, self), RENEWAL.toMillis(), RENEWAL.toMillis(), TimeUnit.MILLISECONDS);
    return () -> {
      timer.shutdown();
      if (!Uninterruptibles.awaitTerminationUninterruptibly(timer, RENEWAL)) {
        timer.shutdownNow();
      }
    };
  }

  private void write(Path file, LockHolder self) throws IOException {
    try (OutputStream out = files.create(file, true)) {
      out.write(self.bytes());
    }
  }

  /** A claim that someone took for dead stays lost, which its holder finds before it commits. */
  private void renew(Path file, LockHolder self) {
    try {
      if (files.exists(file)) {
        write(file, self);
      }
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(LeasedClaims.class).warn("Cannot renew {}", file, e);
    }
  }

  @Override
  public Optional<String> liveHolder(FileStatus claim, LockHolder self, long now)
      throws IOException {
    byte[] content;
    try (InputStream in = files.open(claim.getPath())) {
      content = in.readAllBytes();
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
    Optional<LockHolder> here =
        LockHolder.parse(content).filter(holder -> holder.machine().equals(self.machine()));
    if (here.isPresent()) {
      return here.filter(holder -> holder.pid() != self.pid() && holder.isAlive())
          .map(LockHolder::describe);
    }
    return now - claim.getModificationTime() > LAPSE.toMillis()
        ? Optional.empty()
        : Optional.of(
            format(
                "%s (if that has died, its hold lapses within %s s)",
                Claims.describe(content), LAPSE.toSeconds()));
  }
}
