package io.girank.input.parse.rdf;

import io.girank.engine.job.Tally;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.Parser;
import io.girank.input.parse.TripleSink;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Reads Turtle. RDF4J's parser cannot pause, so it runs on a thread of its own and hands over
 * batches. A syntax error ends the run, since there is no telling where the next statement starts.
 */
public final class TurtleParser implements Parser {
  private static final int BATCH_BYTES = 1 << 20;

  private final ReadReport report;
  private final TripleSink sink;
  private final boolean literals;
  private final BlockingQueue<List<RioTurtle.Triple>> batches = new ArrayBlockingQueue<>(2);
  private final FutureTask<Boolean> parsing;
  private List<RioTurtle.Triple> batch = new ArrayList<>();
  private int batchBytes;
  private boolean ended;

  /**
   * @param literals whether the sink gets triples with a literal; if not they are only counted
   * @param scope ends the labels of this file's blank nodes, to keep them apart from other files'
   */
  public TurtleParser(
      Lines lines, ReadReport report, TripleSink sink, boolean literals, String scope) {
    this.report = report;
    this.sink = sink;
    this.literals = literals;
    RioTurtle rio = new RioTurtle(lines, report, scope);
    parsing =
        new FutureTask<>(
            () -> {
              try {
                rio.read(this::collect);
                handOver();
                return true;
              } finally {
                // An empty batch marks the end. After close() nobody waits for it.
                if (!Thread.currentThread().isInterrupted()) {
                  batches.put(List.of());
                }
              }
            });
    Thread thread = new Thread(parsing, "girank-turtle");
    thread.setDaemon(true);
    thread.start();
  }

  private void collect(RioTurtle.Triple triple) {
    batch.add(triple);
    batchBytes += triple.subject().length() + triple.object().length();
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
      List<RioTurtle.Triple> triples = ended ? List.of() : batches.take();
      ended = triples.isEmpty();
      deliver(triples);
      return !ended || !parsing.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while reading Turtle.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException(e.getCause());
    }
  }

  private void deliver(List<RioTurtle.Triple> triples) {
    int skipped = 0;
    for (RioTurtle.Triple triple : triples) {
      if (triple.literal() && !literals) {
        skipped++;
      } else if (sink.wants(triple.predicate())) {
        sink.triple(triple.subject(), triple.predicate(), triple.object(), triple.literal());
      }
    }
    report.count(Tally.LINES, triples.size());
    report.count(Tally.LITERALS, skipped);
  }

  @Override
  public void close() {
    parsing.cancel(true);
  }
}
