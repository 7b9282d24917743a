package io.girank.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.engine.load.Intake;
import io.girank.engine.name.Span;
import io.girank.input.read.PieceReader;
import io.girank.output.ResultRows;
import io.girank.output.RunFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Reads one part file of an earlier PageRank run, for a warm start. */
final class EarlierScoreReader implements PieceReader {
  private static final int ROWS_PER_RUN = 4096;

  private final Path file;
  private final BufferedReader rows;
  private final Intake intake;
  private final ResultRows parser;

  EarlierScoreReader(Configuration conf, Path file, Intake intake) throws IOException {
    this.file = file;
    this.parser = RunFolder.open(conf, file.getParent()).rows();
    this.rows =
        new BufferedReader(new InputStreamReader(file.getFileSystem(conf).open(file), UTF_8));
    this.intake = intake;
  }

  @Override
  public boolean advance() throws IOException {
    for (int i = 0; i < ROWS_PER_RUN; i++) {
      String line = rows.readLine();
      if (line == null) {
        return false;
      }
      ResultRows.Row row = parser.parse(line);
      if (!Double.isFinite(row.score()) || row.score() < 0) {
        throw new BadInputException(
            RunFolder.shown(file) + " has the score " + row.score() + "; run that job again.");
      }
      intake.score(Span.of(row.name()), row.score());
    }
    return true;
  }

  @Override
  public long bytesRead() {
    return 0;
  }

  @Override
  public InputCounts inputCounts() {
    return new InputCounts();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
