package io.girank.format;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.job.InputCounts;
import io.girank.engine.load.Direction;
import io.girank.engine.load.Intake;
import io.girank.engine.master.JobCheck;
import io.girank.engine.name.Span;
import io.girank.engine.saved.SavedGraph;
import io.girank.format.JobSplit.Use;
import io.girank.input.parse.LinkSink;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.plan.SavedFlags;
import io.girank.input.read.PieceReader;
import io.girank.input.read.PieceReaders;
import io.girank.input.read.SavedPiece;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;

/** Feeds links or tag assignments, and a warm start's scores, to a layout's {@link Intake}. */
abstract class GraphInputFormat<I extends WritableComparable<?>, E extends Writable>
    extends PieceInputFormat<I, E> {
  abstract Intake intake(JobSplit split, BiConsumer<I, Edge<I, E>> edges);

  /** Points each block to its file in a saved graph. Only the block layout is asked to. */
  void restore(SavedGraph graph, BiConsumer<I, Edge<I, E>> edges) {
    throw new IllegalStateException("This layout has no blocks.");
  }

  @Override
  final List<JobSplit> splits(InputPlan plan, int threads) throws IOException {
    List<JobSplit> splits = new ArrayList<>(super.splits(plan, threads));
    Algorithm algorithm = JobCheck.algorithm(getConf());
    Optional<String> warmStart = Intake.WARM_START.find(getConf());
    if (warmStart.isPresent()) {
      for (FileStatus part :
          RunFolder.open(getConf(), new Path(warmStart.get())).require(algorithm.name()).parts()) {
        InputPiece scores = InputPiece.ofOwnFile(splits.size(), part.getPath(), 0);
        splits.add(new JobSplit(scores, Use.EARLIER_SCORES, splits.get(0).blocks(), false));
      }
    } else if (JobCheck.layout(getConf()) == Layout.BLOCKS
        && direction() == Direction.OUT
        && !saves()
        && plan.fitsSavedBlocks(threads)) {
      splits.removeIf(
          split -> split.piece().stored().path().getName().startsWith(SavedGraph.BLOCK));
      splits.replaceAll(
          split ->
              new JobSplit(
                  split.piece(), Use.SAVED_BLOCKS, split.blocks(), split.mergesDuplicates()));
    }
    return splits;
  }

  private Direction direction() {
    return JobCheck.algorithm(getConf()).direction().apply(getConf());
  }

  private boolean saves() {
    return JobCheck.algorithm(getConf()).output() == Output.GRAPH;
  }

  @Override
  protected final Reading open(
      JobSplit split, PieceReaders readers, BiConsumer<I, Edge<I, E>> edges) throws IOException {
    Intake intake = intake(split, edges);
    boolean restores = split.use() == Use.SAVED_BLOCKS;
    Reading reading =
        saves()
            ? GraphSaver.open(getConf(), split.piece(), inputKind(), readers, intake)
            : new Reading(
                restores
                    ? restoring(split.piece(), readers, edges)
                    : reader(split, readers, intake),
                worker -> {});
    return new Reading(
        reading.reader(),
        worker -> {
          reading.finish().accept(worker);
          intake.finish();
          Sums signals = new Sums();
          signals.add(Intake.Signal.MERGES, split.mergesDuplicates() ? 1 : 0);
          signals.add(Intake.Signal.RESTORES, restores ? 1 : 0);
          Intake.SIGNALS.add(worker, signals);
        });
  }

  private PieceReader restoring(
      InputPiece piece, PieceReaders readers, BiConsumer<I, Edge<I, E>> edges) throws IOException {
    SavedGraph graph = readers.graphOf(piece);
    return new SavedPiece(
        graph,
        piece,
        null,
        inputCounts -> {
          if (piece.index() == 0) {
            restore(graph, edges);
            inputCounts.add(
                InputCounts.RECORDS,
                graph.manifest().counts().getOrDefault(InputCounts.RECORDS, 0L));
          }
        });
  }

  private PieceReader reader(JobSplit split, PieceReaders readers, Intake intake)
      throws IOException {
    if (split.use() == Use.EARLIER_SCORES) {
      return new EarlierScoreReader(getConf(), split.piece().stored().path(), intake);
    }
    InputPiece piece = split.piece();
    if (piece.isSaved() && SavedFlags.selectsAll(readers.graphOf(piece), getConf())) {
      NumberedFeed feed = new NumberedFeed(intake, inputKind(), direction());
      return new SavedPiece(
          readers.graphOf(piece),
          piece,
          feed,
          inputCounts -> inputCounts.add(InputCounts.RECORDS, feed.records()));
    }
    return inputKind() == InputKind.ASSIGNMENTS
        ? readers.assignments(piece, new KindPrefixes(intake::assignment))
        : readers.links(piece, new Links(intake, direction()));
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
}
