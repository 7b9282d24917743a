package io.girank.driver.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.api.event.Listener;
import io.girank.engine.job.JobNotes;
import io.girank.output.RunFolder;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The broken lines that readers listed in the job's notes. */
final class RejectedLines {

  private static final int SHOWN = 5;

  private RejectedLines() {}

  /** Shows the first few, and gathers all of them in the result. */
  static void gather(Configuration conf, FileSystem files, Path result, Listener listener)
      throws IOException {
    List<Path> notes = JobNotes.list(conf, JobNotes.REJECTED);
    if (notes.isEmpty()) {
      return;
    }
    try (OutputStream all =
        new BufferedOutputStream(files.create(new Path(result, RunFolder.REJECTED)))) {
      all.write("file\tposition\treason\ttext\n".getBytes(UTF_8));
      long count = 0;
      for (Path note : notes) {
        try (BufferedReader rows =
            new BufferedReader(new InputStreamReader(files.open(note), UTF_8))) {
          for (String row = rows.readLine(); row != null; row = rows.readLine()) {
            all.write((row + "\n").getBytes(UTF_8));
            if (count++ < SHOWN) {
              listener.notice(describe(row));
            }
          }
        }
      }
    }
  }

  private static String describe(String row) {
    String[] fields = row.split("\t", 4);
    return fields.length < 4
        ? row
        : fields[0]
            + ", "
            + fields[1]
            + ": skipped, "
            + fields[2]
            + ": "
            + StringUtils.abbreviate(fields[3], 100);
  }
}
