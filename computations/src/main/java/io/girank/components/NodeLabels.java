package io.girank.components;

import io.girank.components.LabelInstructions.Count;
import io.girank.components.LabelNote.Role;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Broadcast;
import io.girank.engine.name.Span;
import io.girank.engine.node.NodeComputation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** A {@link ComponentSearch} with a vertex per node. */
public final class NodeLabels extends NodeComputation<Writable, LabelNote> {
  private final Sums counts = new Sums();
  private final ComponentCount components = new ComponentCount();
  private LabelInstructions instructions = new LabelInstructions();

  @Override
  public void preSuperstep() {
    instructions = Broadcast.of(this);
  }

  @Override
  public void compute(Vertex<Text, Writable, DoubleWritable> node, Iterable<Writable> messages) {
    List<LabelNote> notes = LabelNote.copies(messages);
    LabelNote own = in(notes, Role.SELF).findAny().orElseGet(() -> new LabelNote(node.getId()));
    switch (instructions.step) {
      case START -> ask(node, own);
      case SPREAD -> ask(node, learn(own, notes));
      case COMPARE -> {
        in(notes, Role.ASKING_FORWARDS)
            .filter(source -> !source.hasLabelsOf(own))
            .forEach(source -> sendMessage(source.sender, own.as(Role.STRANGER)));
        sendMessage(own.sender, own);
      }
      case CUT -> {
        cut(node, in(notes, Role.STRANGER).map(note -> note.sender).collect(Collectors.toSet()));
        ask(node, own.isDecided() ? own : new LabelNote(node.getId()));
      }
      case REPORT -> sendMessage(own.ancestor, own.as(Role.MEMBER));
      case NAME -> name(notes.stream().map(member -> member.sender).toList());
    }
  }

  /**
   * Tells the node's labels to the targets of its links, and as shortcuts to the labels themselves
   * and its mate.
   */
  private void ask(Vertex<Text, Writable, DoubleWritable> node, LabelNote own) {
    sendMessage(own.sender, own);
    sendMessageToAllEdges(node, own.as(Role.ASKING_FORWARDS));
    if (instructions.takesShortcuts()) {
      Stream.of(own.descendant, own.mate)
          .distinct()
          .forEach(label -> sendMessage(label, own.as(Role.ASKING_FORWARDS)));
      Stream.of(own.ancestor, own.mate)
          .distinct()
          .forEach(label -> sendMessage(label, own.as(Role.ASKING_BACKWARDS)));
    }
  }

  /** What reaches my ancestors reaches me, and I reach what my descendants reach. */
  private LabelNote learn(LabelNote before, List<LabelNote> notes) {
    LabelNote own = before.as(Role.SELF);
    own.mate = before.isDecided() ? before.ancestor : before.mate;
    for (LabelNote note : notes) {
      if (!instructions.strong || note.role == Role.ASKING_FORWARDS || note.role == Role.ANCESTOR) {
        own.ancestor = LabelNote.least(own.ancestor, note.ancestor);
      }
      if (!instructions.strong
          || note.role == Role.ASKING_BACKWARDS
          || note.role == Role.DESCENDANT) {
        own.descendant = LabelNote.least(own.descendant, note.descendant);
      }
    }
    in(notes, Role.ASKING_FORWARDS)
        .filter(
            asker -> !LabelNote.least(asker.descendant, own.descendant).equals(asker.descendant))
        .forEach(asker -> sendMessage(asker.sender, own.as(Role.DESCENDANT)));
    in(notes, Role.ASKING_BACKWARDS)
        .filter(asker -> !LabelNote.least(asker.ancestor, own.ancestor).equals(asker.ancestor))
        .forEach(asker -> sendMessage(asker.sender, own.as(Role.ANCESTOR)));
    counts.add(Count.CHANGED, own.hasLabelsOf(before) ? 0 : 1);
    counts.add(Count.UNDECIDED, own.isDecided() ? 0 : 1);
    return own;
  }

  private static void cut(Vertex<Text, Writable, DoubleWritable> node, Set<Text> strangers) {
    List<Edge<Text, DoubleWritable>> kept = new ArrayList<>();
    for (Edge<Text, DoubleWritable> link : node.getEdges()) {
      if (!strangers.contains(link.getTargetVertexId())) {
        kept.add(
            EdgeFactory.create(
                new Text(link.getTargetVertexId()), new DoubleWritable(link.getValue().get())));
      }
    }
    node.setEdges(kept);
  }

  private void name(List<Text> members) {
    if (!members.isEmpty()) {
      Text least = Collections.min(members);
      components.count(new Span().set(least), members.size());
      sendMessageToMultipleEdges(members.iterator(), new LabelNote(least).as(Role.MEMBER));
    }
  }

  private static Stream<LabelNote> in(List<LabelNote> notes, Role role) {
    return notes.stream().filter(note -> note.role == role);
  }

  @Override
  public void postSuperstep() {
    LabelInstructions.COUNTS.add(this, counts);
    ComponentCount.TOTAL.add(this, components);
  }
}
