package io.girank.input.parse.warc;

import com.google.common.base.Throwables;
import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.input.decode.ReadReport;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.ParsingException;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;

/** Goes through the records of one WARC file. They are numbered from 1, and reported as lines. */
public final class Captures {
  /** jwarc holds a header whole, however long it is. */
  private static final int HEADER_BYTES = 4 << 20;

  private final String name;
  private final ReadReport report;
  private final InputStream in;
  private @Nullable WarcReader records;
  private long number;
  private long allowance = Long.MAX_VALUE;
  private boolean ended;

  /** A record's file and number. */
  public record Place(String file, long number) {}

  /** What is done with a capture. It may read the body. */
  public interface Step {
    void take(Capture capture, Place place) throws IOException;
  }

  /** {@code text} is the file after decompression, and stays the caller's to close. */
  public Captures(String name, InputStream text, ReadReport report) {
    this.name = name;
    this.report = report;
    this.in =
        new ProxyInputStream(text) {
          @Override
          protected void afterRead(int count) {
            allowance -= Math.max(0, count);
            if (allowance < 0) {
              throw damaged("has a header of more than 4 MB");
            }
          }
        };
  }

  /** Reads all the records that are left. */
  public void each(Step step) throws IOException {
    while (!ended) {
      next(step);
    }
  }

  /**
   * Reads the next record, and returns false if there was none. A file that breaks off, as a killed
   * crawler leaves it, ends with its last whole record.
   */
  boolean next(Step step) throws IOException {
    try {
      ended = ended || !read(step);
    } catch (ParsingException
        | DateTimeException
        | IllegalArgumentException
        | NoSuchElementException e) {
      throw damaged("is damaged");
    } catch (EOFException | BadInputException e) {
      if (!(Throwables.getRootCause(e) instanceof EOFException)) {
        throw e;
      }
      report.broken(number, "the WARC file breaks off in this record", "");
      ended = true;
    }
    return !ended;
  }

  private boolean read(Step step) throws IOException {
    number++;
    allowance = HEADER_BYTES;
    if (records == null) {
      records = new WarcReader(in);
    }
    Optional<WarcRecord> record = records.next();
    if (record.isEmpty()) {
      return false;
    }
    Optional<Capture> capture = Optional.empty();
    try {
      capture = Capture.of(record.get());
    } catch (ParsingException e) {
      report.broken(
          number,
          "this WARC record holds no HTTP response",
          record.get().headers().first("WARC-Target-URI").orElse(""));
    }
    allowance = Long.MAX_VALUE;
    if (capture.isPresent()) {
      step.take(capture.get(), new Place(name, number));
    }
    record.get().body().consume();
    report.count(InputCounts.LINES, 1);
    return true;
  }

  private BadInputException damaged(String predicate) {
    return new BadInputException(
        "%s %s at WARC record %s; fetch it again, or leave it out."
            .formatted(name, predicate, number));
  }
}
