package io.girank.engine.giraph;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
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

  /** Removes every checkpoint but that of {@code superstep}. */
  public void keepOnly(long superstep) throws IOException {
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
