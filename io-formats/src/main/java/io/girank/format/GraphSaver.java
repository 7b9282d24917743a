package io.girank.format;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.job.InputCounts;
import io.girank.engine.load.Direction;
import io.girank.engine.load.Intake;
import io.girank.engine.name.Span;
import io.girank.engine.saved.Manifest;
import io.girank.engine.saved.Manifest.Trait;
import io.girank.engine.saved.RecordWriter;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.read.PieceReader;
import io.girank.input.read.PieceReaders;
import io.girank.input.select.GraphFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.giraph.worker.WorkerReduceUsage;
import org.apache.hadoop.conf.Configuration;

/** One split of a load: its records go to the saved graph, and from there to the blocks. */
final class GraphSaver implements GraphFilter.Output {
  private static final Span NO_PREDICATE = new Span();

  private final SavedGraph.Draft draft;
  private final NumberedFeed feed;
  private final RecordWriter writer;
  private final boolean linksOnly;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  private GraphSaver(Configuration conf, int split, NumberedFeed feed) throws IOException {

    this.draft = SavedGraph.Draft.of(conf);
    this.feed = feed;
    this.writer = new RecordWriter(draft, SavedGraph.RECORDS + split, feed);
    this.linksOnly = Manifest.LINKS_ONLY.get(conf);
  }

  static PieceInputFormat.Reading open(
      Configuration conf, InputPiece piece, InputKind kind, PieceReaders readers, Intake intake)
      throws IOException {
    GraphSaver saving =
        new GraphSaver(conf, piece.index(), new NumberedFeed(intake, kind, Direction.OUT));
    if (piece.index() == 0) {
      saving.describeInput(InputPlan.of(conf, kind), readers);
    }
    PieceReader reader =
        kind == InputKind.ASSIGNMENTS
            ? readers.assignments(piece, new KindPrefixes(saving.writer::assignment))
            : readers.graph(piece, !saving.linksOnly, saving);
    return new PieceInputFormat.Reading(
        reader, worker -> saving.finish(reader.inputCounts(), worker));
  }

  /** Saves the redirects, by which later jobs may name a node. */
  private void describeInput(InputPlan plan, PieceReaders readers) throws IOException {
    Stream.of(Trait.MIRRORED, Trait.WIKI, Trait.LINKS_ONLY)
        .filter(plan.saved()::has)
        .forEach(traits::add);
    if (plan.wiki()) {
      traits.add(Trait.WIKI);
    }
    if (plan.kind() == InputKind.ASSIGNMENTS) {
      traits.add(Trait.FOLKSONOMY);
    }
    try (RecordWriter redirects = new RecordWriter(draft, SavedGraph.REDIRECTS, run -> {})) {
      readers.forEachRedirect(
          plan, (page, target) -> redirects.link(page, NO_PREDICATE, target, 1, false));
    }
  }

  @Override
  public void put(Span source, Span predicate, Span target, double weight, boolean literal) {
    if (predicate.length() > 0) {
      traits.add(linksOnly ? Trait.LINKS_ONLY : Trait.PREDICATES);
    }
    writer.link(source, linksOnly ? NO_PREDICATE : predicate, target, weight, literal);
  }

  @Override
  public void node(Span name) {
    writer.node(name);
  }

  @Override
  public void mirrored() {
    traits.add(Trait.MIRRORED);
  }

  private void finish(InputCounts inputCounts, WorkerReduceUsage worker) {
    try {
      writer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Counted as a job on the links counts them.
    inputCounts.add(InputCounts.RECORDS, -feed.literals());
    inputCounts.add(InputCounts.LITERALS, feed.literals());
    Sums found = new Sums();
    traits.forEach(trait -> found.add(trait, 1));
    Manifest.FOUND.add(worker, found);
  }
}
