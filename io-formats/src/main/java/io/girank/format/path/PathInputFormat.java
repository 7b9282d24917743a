package io.girank.format.path;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.Span;
import io.girank.format.JobSplit;
import io.girank.format.PieceInputFormat;
import io.girank.input.parse.TripleSink;
import io.girank.input.read.PieceReaders;
import io.girank.path.NamesSeen;
import io.girank.path.Packet;
import io.girank.path.QueryBatch;
import io.girank.path.TripleSelector;
import java.io.IOException;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.hadoop.io.IntWritable;

/** Reads RDF or any graph format, and keeps only what the job's queries can use. */
public final class PathInputFormat extends PieceInputFormat<IntWritable, Packet> {
  @Override
  protected InputKind inputKind() {
    return InputKind.TRIPLES;
  }

  @Override
  protected Reading open(
      JobSplit split,
      PieceReaders readers,
      BiConsumer<IntWritable, Edge<IntWritable, Packet>> edges)
      throws IOException {
    TripleSelector selector =
        new TripleSelector(
            QueryBatch.of(getConf()),
            split.blocks(),
            (packet, block) -> {
              IntWritable id = new IntWritable(block);
              edges.accept(id, EdgeFactory.create(id, packet));
            });
    return new Reading(
        readers.triples(split.piece(), new Sink(selector)),
        worker -> NamesSeen.OF_READERS.add(worker, selector.finish()));
  }

  private record Sink(TripleSelector selector) implements TripleSink {
    @Override
    public boolean wants(Span predicate) {
      return selector.wants(predicate);
    }

    @Override
    public void triple(Span subject, Span predicate, Span object, boolean literal) {
      selector.triple(subject, predicate, object, literal);
    }

    @Override
    public void node(Span name) {
      selector.notice(name);
    }
  }
}
