package io.girank.driver.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.driver.console.Terminal;
import io.girank.job.JobNotes;
import io.girank.output.RunFolder;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** The broken lines that readers listed in the job's notes. */
final class RejectedLines {

  private static final int SHOWN = 5;

  private RejectedLines() {}

  /** Shows the first few, and gathers all of them in the result. */
  static void gather(Configuration conf, OutputFolder output, Terminal terminal)
      throws IOException {
    List<Path> notes = JobNotes.list(conf, JobNotes.REJECTED);
    if (notes.isEmpty()) {
      return;
    }
    try (OutputStream all =
        new BufferedOutputStream(
            output.files().create(new Path(output.result(), RunFolder.REJECTED)))) {
      all.write("file\tposition\treason\ttext\n".getBytes(UTF_8));
      long count = 0;
      for (Path note : notes) {
        try (BufferedReader rows =
            new BufferedReader(new InputStreamReader(output.files().open(note), UTF_8))) {
          for (String row = rows.readLine(); row != null; row = rows.readLine()) {
            all.write((row + "\n").getBytes(UTF_8));
            if (count++ < SHOWN) {
              terminal.warning(describe(row));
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
