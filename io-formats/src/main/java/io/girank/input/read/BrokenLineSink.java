package io.girank.input.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.job.JobNotes;
import io.girank.output.Tsv;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Where broken lines go. */
interface BrokenLineSink extends Closeable {
  void add(String file, String position, String reason, String text) throws IOException;

  @Override
  default void close() throws IOException {}

  /** Lists them in a note of the job, which is made only if there are any. */
  static BrokenLineSink inNote(Configuration conf, int piece) {
    return new BrokenLineSink() {
      private @Nullable OutputStream note;

      @Override
      public void add(String file, String position, String reason, String text) throws IOException {
        if (note == null) {
          String name = JobNotes.REJECTED + String.format(Locale.ROOT, "%06d", piece);
          note = new BufferedOutputStream(JobNotes.create(conf, name));
        }
        String row =
            Stream.of(file, position, reason, text)
                .map(Tsv::escape)
                .collect(Collectors.joining("\t", "", "\n"));
        note.write(row.getBytes(UTF_8));
      }

      @Override
      public void close() throws IOException {
        if (note != null) {
          note.close();
        }
      }
    };
  }
}
