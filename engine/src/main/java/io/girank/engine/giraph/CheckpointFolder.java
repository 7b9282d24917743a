package io.girank.engine.giraph;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.utils.CheckpointingUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Giraph's checkpoints, whose files start with their superstep. Giraph never removes one, and takes
 * one for whole as soon as it has begun to write its last file. So a whole one is marked here, with
 * its size, and the others go.
 */
public record CheckpointFolder(FileSystem files, Path folder) {
  private static final String WHOLE = ".whole-";

  /** The superstep of the latest checkpoint that is marked, and still has all its bytes. */
  public OptionalLong latest() throws IOException {
    List<FileStatus> all = list();
    return all.stream()
        .map(CheckpointFolder::superstep)
        .distinct()
        .mapToLong(Long::longValue)
        .filter(
            superstep ->
                all.stream()
                    .map(FileStatus::getPath)
                    .map(Path::getName)
                    .anyMatch(mark(all, superstep)::equals))
        .max();
  }

  /**
   * Moves the folder {@code earlier} here, out of reach of the tasks that wrote it, and keeps only
   * its latest whole checkpoint.
   */
  public void takeOver(Path earlier) throws IOException {
    if (!files.exists(folder) && files.exists(earlier) && !files.rename(earlier, folder)) {
      throw new IOException("The checkpoints cannot be moved to " + folder);
    }
    OptionalLong latest = latest();
    keepOnly(latest.orElse(-1));
    if (latest.isPresent() && !earlier.equals(folder)) {
      readdress(latest.getAsLong(), earlier);
    }
  }

  /** The master's file holds the absolute path at which it looks for those of the workers. */
  private void readdress(long superstep, Path earlier) throws IOException {
    Path file = new Path(folder, superstep + CheckpointingUtils.CHECKPOINT_FINALIZED_POSTFIX);
    byte[] content;
    try (InputStream in = files.open(file)) {
      content = in.readAllBytes();
    }
    byte[] stale = address(earlier, superstep);
    int at = Bytes.indexOf(content, stale);
    if (at >= 0) {
      try (OutputStream out = files.create(file, true)) {
        out.write(content, 0, at);
        out.write(address(folder, superstep));
        out.write(content, at + stale.length, content.length - at - stale.length);
      }
      files.createNewFile(new Path(folder, mark(list(), superstep)));
    }
  }

  private static byte[] address(Path folder, long superstep) {
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    out.writeUTF(folder + "/" + superstep);
    return out.toByteArray();
  }

  /** From the first to the last file of the newest checkpoint, by the file system's clock. */
  Duration latestWritingTime() throws IOException {
    List<FileStatus> all = list();
    long superstep = all.stream().mapToLong(CheckpointFolder::superstep).max().orElse(-1);
    LongSummaryStatistics times =
        all.stream()
            .filter(file -> superstep(file) == superstep)
            .mapToLong(FileStatus::getModificationTime)
            .summaryStatistics();
    return Duration.ofMillis(times.getCount() == 0 ? 0 : times.getMax() - times.getMin());
  }

  /** The folder of the job that {@code conf} belongs to. */
  static CheckpointFolder of(ImmutableClassesGiraphConfiguration<?, ?, ?> conf) throws IOException {
    Path folder = new Path(CheckpointingUtils.getCheckpointBasePath(conf, conf.getJobId()));
    return new CheckpointFolder(folder.getFileSystem(conf), folder);
  }

  /** Removes every checkpoint but that of {@code superstep}. */
  private void keepOnly(long superstep) throws IOException {
    for (FileStatus file : list()) {
      if (superstep(file) != superstep) {
        files.delete(file.getPath(), false);
      }
    }
  }

  /** For the master between supersteps, when no checkpoint is being finalized. */
  void markFinalized() throws IOException {
    List<FileStatus> all = list();
    long newest =
        all.stream()
            .filter(
                file ->
                    file.getPath()
                        .getName()
                        .endsWith(CheckpointingUtils.CHECKPOINT_FINALIZED_POSTFIX))
            .mapToLong(CheckpointFolder::superstep)
            .max()
            .orElse(-1);
    Path mark = new Path(folder, mark(all, newest));
    if (newest >= 0 && files.createNewFile(mark)) {
      // Workers may be writing the next one already.
      for (FileStatus file : all) {
        if (superstep(file) < newest) {
          files.delete(file.getPath(), false);
        }
      }
    }
  }

  private static String mark(List<FileStatus> all, long superstep) {
    return superstep
        + WHOLE
        + all.stream()
            .filter(file -> superstep(file) == superstep)
            .mapToLong(FileStatus::getLen)
            .sum();
  }

  private List<FileStatus> list() throws IOException {
    return files.exists(folder)
        ? List.of(files.listStatus(folder, file -> file.getName().matches("\\d+\\..*")))
        : List.of();
  }

  private static long superstep(FileStatus file) {
    String name = file.getPath().getName();
    return Long.parseLong(name.substring(0, name.indexOf('.')));
  }
}
