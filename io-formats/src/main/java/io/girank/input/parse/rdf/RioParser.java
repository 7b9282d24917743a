package io.girank.input.parse.rdf;

import com.google.common.base.Throwables;
import io.girank.engine.job.InputCounts;
import io.girank.input.Format;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.Parser;
import io.girank.input.parse.TripleSink;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Reads Turtle, TriG, RDF/XML and JSON-LD. The libraries' parsers cannot pause, so each runs on a
 * thread of its own and hands over batches. A syntax error ends the run, since there is no telling
 * where the next statement starts.
 */
public final class RioParser implements Parser {
  private static final int BATCH_BYTES = 1 << 20;

  private final ReadReport report;
  private final TripleSink sink;
  private final boolean literals;
  private final BlockingQueue<List<RioSource.Item>> batches = new ArrayBlockingQueue<>(2);
  private final FutureTask<Boolean> parsing;
  private List<RioSource.Item> batch = new ArrayList<>();
  private int batchBytes;
  private boolean ended;

  /**
   * @param literals if false, triples with a literal are only counted
   * @param textBytes about the size of the file, which bounds what XML's entities may add
   */
  public RioParser(
      Format format,
      Lines lines,
      ReadReport report,
      TripleSink sink,
      boolean literals,
      FileScope scope,
      long textBytes) {
    RioTerms terms = new RioTerms(lines, report, scope, this::collect);
    RioSource rio =
        switch (format) {
          case RDF_XML -> new RioXml(terms, report, textBytes);
          case JSON_LD -> new JsonLdSource(terms, report);
          default -> new RioTurtle(terms);
        };
    this.report = report;
    this.sink = sink;
    this.literals = literals;
    parsing =
        new FutureTask<>(
            () -> {
              try {
                rio.read();
                handOver();
                return true;
              } finally {
                // An empty batch marks the end. After close() nobody waits for it.
                if (!Thread.currentThread().isInterrupted()) {
                  batches.put(List.of());
                }
              }
            });
    Thread thread = new Thread(parsing, "girank-rdf");
    thread.setDaemon(true);
    thread.start();
  }

  private void collect(RioSource.Item item) {
    batch.add(item);
    batchBytes += item.bytes();
    if (batch.size() == BATCH || batchBytes > BATCH_BYTES) {
      handOver();
    }
  }

  private void handOver() {
    try {
      if (!batch.isEmpty()) {
        batches.put(batch);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(new InterruptedIOException("The parser was closed."));
    }
    batch = new ArrayList<>();
    batchBytes = 0;
  }

  @Override
  public boolean advance() throws IOException {
    try {
      List<RioSource.Item> items = ended ? List.of() : batches.take();
      ended = items.isEmpty();
      deliver(items);
      return !ended || !parsing.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while reading RDF.");
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new IOException(e.getCause());
    }
  }

  private void deliver(List<RioSource.Item> items) {
    int triples = 0;
    int skipped = 0;
    for (RioSource.Item item : items) {
      if (item instanceof RioSource.Prefix prefix) {
        sink.prefix(prefix.prefix(), prefix.namespace());
      } else if (item instanceof RioSource.Notice notice) {
        report.notice(notice.predicate());
      } else if (item instanceof RioSource.Triple triple) {
        triples++;
        if (triple.literal() && !literals) {
          skipped++;
        } else if (sink.wants(triple.predicate())) {
          sink.triple(triple.subject(), triple.predicate(), triple.object(), triple.literal());
        }
      }
    }
    report.count(InputCounts.LINES, triples);
    report.count(InputCounts.LITERALS, skipped);
  }

  @Override
  public void close() {
    parsing.cancel(true);
  }
}
