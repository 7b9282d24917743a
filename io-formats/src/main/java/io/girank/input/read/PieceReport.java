package io.girank.input.read;

import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.ReadReport;
import io.girank.input.plan.InputPiece;
import io.girank.input.recognise.GuessReport;
import io.girank.input.unpack.SqlRows;
import io.girank.input.unpack.TextRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.conf.Configuration;

/** Keeps the report of one piece, and turns its line numbers into those of the file. */
final class PieceReport implements ReadReport {
  /** A skipped line is not worth counting the lines in more text than this before its piece. */
  private static final long CHEAP_TEXT_BYTES = 32 << 20;

  private final InputPiece piece;
  private final Configuration conf;
  private final BrokenLineSink rejects;
  private final boolean strict;
  private final InputCounts inputCounts = new InputCounts();
  private long linesBefore;

  PieceReport(InputPiece piece, Configuration conf, boolean strict, BrokenLineSink rejects) {
    this.piece = piece;
    this.conf = conf;
    this.rejects = rejects;
    this.strict = strict;
    this.linesBefore = piece.start() == 0 ? 0 : -1;
  }

  InputCounts inputCounts() {
    return inputCounts;
  }

  boolean strict() {
    return strict;
  }

  @Override
  public void broken(long line, String reason, String text) {
    if (strict) {
      throw fatal(line, reason + "; mend the line, or leave out --strict to skip it");
    }
    inputCounts.add(InputCounts.REJECTED, 1);
    String position =
        piece.stored().holdsQuery()
            ? row(line)
            : piece.start() * piece.stored().compression().expansion() <= CHEAP_TEXT_BYTES
                ? "line " + inFile(line)
                : "line " + line + " after byte " + piece.start();
    try {
      rejects.add(piece.stored().name(), position, reason, Excerpt.of(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public BadInputException fatal(long line, String reason) {
    return piece.stored().holdsQuery()
        ? new BadInputException(piece.stored().name() + ", " + row(line) + ": " + reason + ".")
        : new GuessReport(piece.stored().name()).fatal(inFile(line), reason);
  }

  private String row(long line) {
    return "row " + (inFile(line) - SqlRows.PREAMBLE_LINES);
  }

  @Override
  public void count(String name, long count) {
    inputCounts.add(name, count);
  }

  @Override
  public void notice(String predicate) {
    inputCounts.notice(piece.stored().name() + " " + predicate + ".");
  }

  private long inFile(long line) {
    if (linesBefore < 0) {
      try (TextRange before = piece.stored().open(0, piece.start(), conf)) {
        linesBefore = before.countLineBreaks();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return linesBefore + line;
  }
}
