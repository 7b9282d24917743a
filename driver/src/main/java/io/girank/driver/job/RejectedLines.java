package io.girank.driver.job;

import io.girank.api.event.Listener;
import io.girank.format.RunRecord;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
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
    AtomicLong count = new AtomicLong();
    RunRecord.gatherRejected(
        conf,
        files,
        result,
        row -> {
          if (count.getAndIncrement() < SHOWN) {
            listener.notice(describe(row));
          }
        });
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
