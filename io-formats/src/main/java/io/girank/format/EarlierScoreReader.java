package io.girank.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import io.girank.engine.job.Tally;
import io.girank.engine.load.Intake;
import io.girank.engine.name.Span;
import io.girank.engine.option.Values;
import io.girank.input.read.PieceReader;
import io.girank.output.RunFolder;
import io.girank.output.Tsv;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Reads one part file of an earlier PageRank run, for a warm start. */
final class EarlierScoreReader implements PieceReader {
  private static final int ROWS_PER_RUN = 4096;

  private final Path file;
  private final BufferedReader rows;
  private final Intake intake;
  private long line;

  EarlierScoreReader(Configuration conf, Path file, Intake intake) throws IOException {
    this.file = file;
    this.rows =
        new BufferedReader(new InputStreamReader(file.getFileSystem(conf).open(file), UTF_8));
    this.intake = intake;
  }

  @Override
  public boolean advance() throws IOException {
    for (int i = 0; i < ROWS_PER_RUN; i++) {
      String row = rows.readLine();
      if (row == null) {
        return false;
      }
      line++;
      int tab = row.indexOf('\t');
      Optional<Double> score = Values.number(row.substring(tab + 1)).filter(x -> x >= 0);
      if (tab < 0 || score.isEmpty()) {
        throw new BadInputException(
            RunFolder.shown(file)
                + ", line "
                + line
                + ", is not a name and a score; run that job again.");
      }
      intake.score(Span.of(Tsv.unescape(row.substring(0, tab))), score.get());
    }
    return true;
  }

  @Override
  public long bytesRead() {
    return 0;
  }

  @Override
  public Tally tally() {
    return new Tally();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
