package io.girank.format;

import static io.girank.output.Sentences.format;
import static java.util.Objects.requireNonNull;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.job.InputCounts;
import io.girank.engine.job.JobCounter;
import io.girank.engine.master.JobCheck;
import io.girank.engine.option.Option;
import io.girank.engine.saved.SavedGraph;
import io.girank.engine.wire.Codec;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.plan.SavedInputs;
import io.girank.input.read.PieceReader;
import io.girank.input.read.PieceReaders;
import io.girank.input.read.SavedPiece;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.io.EdgeInputFormat;
import org.apache.giraph.io.EdgeReader;
import org.apache.giraph.worker.WorkerReduceUsage;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The base of girank's input formats. It cuts the input into pieces, pulls each through the
 * parsers, shows progress and sends the readers' counts to the master. A subclass turns records
 * into edges.
 */
public abstract class PieceInputFormat<I extends WritableComparable<?>, E extends Writable>
    extends EdgeInputFormat<I, E> {
  private @Nullable PieceReaders readers;

  /** A split being read; {@code finish} runs after its last record and may still emit edges. */
  public record Reading(PieceReader reader, Consumer<WorkerReduceUsage> finish) {}

  protected abstract InputKind inputKind();

  /**
   * Starts on a split. Sources and edges given to {@code edges} are queued, so must not be reused.
   */
  protected abstract Reading open(
      JobSplit split, PieceReaders readers, BiConsumer<I, Edge<I, E>> edges) throws IOException;

  @Override
  public void checkInputSpecs(Configuration conf) {
    Algorithm algorithm = JobCheck.check(conf);
    if (JobCheck.isPlain(conf) && !(this instanceof NodeLinkInputFormat)) {
      throw new BadInputException(
          "A computation of your own takes NodeLinkInputFormat or NodeTagInputFormat, not "
              + getClass().getSimpleName()
              + ".");
    }
    if (algorithm.input() != inputKind()) {
      throw new BadInputException(
          format(
              "%s reads %s, which %s does not take; name the matching input format.",
              getClass().getName(), Option.spelling(inputKind()), algorithm.master().getName()));
    }
  }

  @Override
  public List<InputSplit> getSplits(JobContext context, int threads) throws IOException {
    return splits(InputPlan.of(getConf(), inputKind()), threads).stream()
        .<InputSplit>map(JobSplit.ForGiraph::new)
        .toList();
  }

  List<JobSplit> splits(InputPlan plan, int threads) throws IOException {
    int blocks = plan.blocks(threads);
    return plan.pieces(threads).stream()
        .map(piece -> new JobSplit(piece, JobSplit.Use.RECORDS, blocks, plan.mergesDuplicates()))
        .toList();
  }

  @Override
  public final void writeInputSplit(InputSplit split, DataOutput out) throws IOException {
    Codec.writeRecord(out, ((JobSplit.ForGiraph) split).split);
  }

  @Override
  public final InputSplit readInputSplit(DataInput in) throws IOException {
    return new JobSplit.ForGiraph(Codec.readRecord(in, JobSplit.class));
  }

  @Override
  public final EdgeReader<I, E> createEdgeReader(InputSplit split, TaskAttemptContext context)
      throws IOException {
    return new Reader(((JobSplit.ForGiraph) split).split);
  }

  /** A worker's threads share one format, and so one copy of the side tables. */
  private synchronized PieceReaders readers() throws IOException {
    if (readers == null) {
      readers = new PieceReaders(getConf());
    }
    return readers;
  }

  private record Sourced<I extends WritableComparable<?>, E extends Writable>(
      I source, Edge<I, E> edge) {}

  /** Lets Giraph pull, one edge at a time, what the parsers push in runs. */
  private final class Reader extends EdgeReader<I, E> {
    private final Queue<Sourced<I, E>> queue = new ArrayDeque<>();

    private final Reading reading;
    private @Nullable Sourced<I, E> current;
    private long bytesShown;
    private boolean finished;

    Reader(JobSplit split) throws IOException {

      reading = open(split, readers(), (source, edge) -> queue.add(new Sourced<>(source, edge)));
      InputPiece piece = split.piece();
      if (piece.stored().path().getName().equals(SavedGraph.MANIFEST)
          && !SavedInputs.TOLD.get(PieceInputFormat.this.getConf())) {
        SavedPiece.tell(readers().graphOf(piece), piece.index(), reading.reader().inputCounts());
      }
    }

    @Override
    public void initialize(InputSplit split, TaskAttemptContext ignored) {}

    @Override
    public boolean nextEdge() throws IOException, InterruptedException {
      while (queue.isEmpty() && !finished) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        finished = !reading.reader().advance();
        JobCounter.BYTES_READ.add(reading.reader().bytesRead() - bytesShown);
        bytesShown = reading.reader().bytesRead();

        if (finished) {
          finish();
        }
      }
      current = queue.poll();
      return current != null;
    }

    /** A plain computation has no master to hear of the input, so each piece is judged alone. */
    private void finish() {
      InputCounts inputCounts = reading.reader().inputCounts();
      if (JobCheck.isPlain(PieceInputFormat.this.getConf())) {
        inputCounts.refuseTooManyRejected();
        inputCounts.notices().forEach(LoggerFactory.getLogger(PieceInputFormat.class)::warn);
        return;
      }
      reading.finish().accept(this);
      inputCounts.add(InputCounts.PIECES, 1);
      InputCounts.OF_READERS.add(this, inputCounts);
    }

    @Override
    public I getCurrentSourceId() {
      return requireNonNull(current).source();
    }

    @Override
    public Edge<I, E> getCurrentEdge() {
      return requireNonNull(current).edge();
    }

    @Override
    public void close() throws IOException {
      reading.reader().close();
    }

    @Override
    public float getProgress() {
      return finished ? 1 : 0;
    }
  }
}
