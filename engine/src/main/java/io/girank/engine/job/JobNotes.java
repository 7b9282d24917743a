package io.girank.engine.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A folder where a job's tasks leave small files for whoever started it: the master's report, the
 * cause of a failure, rejected lines. It is {@code _notes} in the output folder unless the driver
 * names another; a job with neither keeps no notes.
 */
public final class JobNotes {
  /** Set by the driver, whose notes outlive one attempt of a job. */
  public static final String FOLDER_KEY = "girank.internal.notes";

  public static final String REPORT = "report.json";

  /**
   * Starts the names of the files that list rejected lines, as TSV: file, position, reason, text.
   */
  public static final String REJECTED = "rejected-";

  private JobNotes() {}

  /** Whether girank's driver looks after the job, as against {@code GiraphRunner}. */
  public static boolean haveDriver(Configuration conf) {
    return conf.getRaw(FOLDER_KEY) != null;
  }

  /** Starts a note, replacing one of the same name. */
  public static OutputStream create(Configuration conf, String name) throws IOException {
    Path folder = folder(conf);
    return folder == null || isOver(conf, folder)
        ? OutputStream.nullOutputStream()
        : folder.getFileSystem(conf).create(new Path(folder, name), true);
  }

  /** A task that was cut off may find its run ended, and must not bring the work folder back. */
  private static boolean isOver(Configuration conf, Path folder) throws IOException {
    return conf.getRaw(FOLDER_KEY) != null
        && !folder.getFileSystem(conf).exists(folder.getParent());
  }

  /** The notes whose names start with {@code prefix}, by name. */
  public static List<Path> list(Configuration conf, String prefix) throws IOException {
    Path folder = folder(conf);
    if (folder == null || !folder.getFileSystem(conf).exists(folder)) {
      return List.of();
    }
    return Arrays.stream(
            folder.getFileSystem(conf).listStatus(folder, p -> p.getName().startsWith(prefix)))
        .map(FileStatus::getPath)
        .sorted()
        .toList();
  }

  public static String read(Configuration conf, Path note) throws IOException {
    try (InputStream in = note.getFileSystem(conf).open(note)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static @Nullable Path folder(Configuration conf) {
    String named = conf.getRaw(FOLDER_KEY);
    if (named != null) {
      return new Path(named);
    }
    String output = conf.get("mapreduce.output.fileoutputformat.outputdir");
    return output == null ? null : new Path(output, "_notes");
  }
}
