package io.girank.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.load.Direction;
import io.girank.engine.load.Intake;
import io.girank.engine.master.JobCheck;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Span;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.LinkSink;
import io.girank.input.read.PieceReader;
import io.girank.input.read.PieceReaders;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;

/** Feeds links or tag assignments, and a warm start's scores, to a layout's {@link Intake}. */
abstract class GraphInputFormat<I extends WritableComparable<?>, E extends Writable>
    extends PieceInputFormat<I, E> {
  abstract Intake intake(JobSplit split, BiConsumer<I, Edge<I, E>> edges);

  @Override
  public final List<InputSplit> getSplits(JobContext context, int threads) throws IOException {
    List<InputSplit> splits = new ArrayList<>(super.getSplits(context, threads));
    Optional<String> warmStart = Intake.WARM_START.find(getConf());
    if (warmStart.isPresent()) {
      for (FileStatus part :
          RunFolder.open(getConf(), new Path(warmStart.get()))
              .require(JobCheck.algorithm(getConf()).name())
              .parts()) {
        splits.add(((JobSplit) splits.get(0)).ofScores(part.getPath().toString(), splits.size()));
      }
    }
    return splits;
  }

  @Override
  protected final Reading open(
      JobSplit split, PieceReaders readers, BiConsumer<I, Edge<I, E>> edges) throws IOException {
    Intake intake = intake(split, edges);
    PieceReader reader;
    if (!split.scoreFile().isEmpty()) {
      reader = new EarlierScoreReader(getConf(), new Path(split.scoreFile()), intake);
    } else if (inputKind() == InputKind.ASSIGNMENTS) {
      reader = readers.assignments(split.piece(), new Assignments(intake));
    } else {
      reader =
          readers.links(
              split.piece(),
              new Links(intake, JobCheck.algorithm(getConf()).direction().apply(getConf())));
    }
    return new Reading(
        reader,
        worker -> {
          intake.finish();
          Sums merging = new Sums();
          merging.add(0, split.mergesDuplicates() ? 1 : 0);
          Intake.MERGING_SPLITS.add(worker, merging);
        });
  }

  /** Turns links the way the algorithm wants them. */
  private record Links(Intake intake, Direction direction) implements LinkSink {
    @Override
    public void link(Span from, Span to, double weight) {
      if (direction != Direction.IN) {
        intake.link(from, to, weight);
      }
      if (direction != Direction.OUT) {
        intake.link(to, from, weight);
      }
    }

    @Override
    public void node(Span name) {
      intake.node(name);
    }
  }

  /** Puts each name's kind in front of it. */
  private static final class Assignments implements AssignmentSink {
    private final Intake intake;
    private final Prefixer resources = new Prefixer(Kind.RESOURCE);
    private final Prefixer tags = new Prefixer(Kind.TAG);
    private final Prefixer users = new Prefixer(Kind.USER);

    Assignments(Intake intake) {
      this.intake = intake;
    }

    @Override
    public void assignment(Span user, Span tag, Span resource) {
      intake.assignment(users.prefix(user), tags.prefix(tag), resources.prefix(resource));
    }
  }

  private static final class Prefixer {
    private final Span prefixed = new Span();
    private byte[] buffer;

    Prefixer(Kind kind) {
      buffer = kind.prefix().getBytes(UTF_8);
    }

    Span prefix(Span name) {
      int length = Kind.PREFIX_LENGTH + name.length();
      if (buffer.length < length + Long.BYTES) {
        buffer = Arrays.copyOf(buffer, 2 * length + Long.BYTES);
      }
      System.arraycopy(name.bytes(), name.start(), buffer, Kind.PREFIX_LENGTH, name.length());
      return prefixed.set(buffer, 0, length);
    }
  }
}
