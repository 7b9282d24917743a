package io.girank.engine.node;

import io.girank.engine.load.Intake;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/**
 * Turns a reader's records into edges for the node layout. Giraph's edge input can carry nothing
 * but edges, so the other records travel as edges whose target starts with a byte that UTF-8 never
 * has. {@link TidyEdges} takes those apart in the first superstep.
 */
public final class NodeIntake implements Intake {
  /** The whole target of an edge that only says that its source exists. */
  static final byte DECLARED = (byte) 0xFD;

  /** The whole target of an edge whose value is its source's earlier score. */
  static final byte SCORE = (byte) 0xFE;

  /** Precedes each of the two other names of an assignment. */
  static final byte ASSIGNED = (byte) 0xFF;

  private static final int REMEMBERED = 1 << 18;

  private final BiConsumer<Text, Edge<Text, DoubleWritable>> edges;
  private final boolean declaresTargets;
  private NameTable declared = new NameTable();

  /**
   * Hands each edge, with its source, to {@code edges}, which may keep them.
   *
   * @param declaresTargets for a job with no {@link TidyEdges} to greet them
   */
  public NodeIntake(BiConsumer<Text, Edge<Text, DoubleWritable>> edges, boolean declaresTargets) {
    this.declaresTargets = declaresTargets;
    this.edges = edges;
  }

  @Override
  public void link(Span source, Span target, double weight) {
    emit(source, text(target), weight);
    if (declaresTargets && declared.find(target) < 0) {
      declared = declared.names().size() < REMEMBERED ? declared : new NameTable();
      declared.intern(target);
      node(target);
    }
  }

  @Override
  public void node(Span name) {
    emit(name, new Text(new byte[] {DECLARED}), 0);
  }

  @Override
  public void score(Span name, double score) {
    emit(name, new Text(new byte[] {SCORE}), score);
  }

  @Override
  public void assignment(Span user, Span tag, Span resource) {
    emit(resource, pair(tag, user), 1);
    emit(tag, pair(resource, user), 1);
    emit(user, pair(resource, tag), 1);
  }

  private void emit(Span source, Text target, double value) {
    edges.accept(text(source), EdgeFactory.create(target, new DoubleWritable(value)));
  }

  private static Text pair(Span first, Span second) {
    ByteBuffer pair = ByteBuffer.allocate(2 + first.length() + second.length());
    pair.put(ASSIGNED).put(first.bytes(), first.start(), first.length());
    pair.put(ASSIGNED).put(second.bytes(), second.start(), second.length());
    return new Text(pair.array());
  }

  private static Text text(Span name) {
    Text text = new Text();
    text.set(name.bytes(), name.start(), name.length());
    return text;
  }
}
