package io.girank.components;

import io.girank.engine.name.NameHash;
import io.girank.engine.name.Span;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** The node layout's message in a {@link ComponentSearch}: a node's name and its two labels. */
public final class LabelNote implements Writable {
  /** What the sender is to the receiver. */
  enum Role {
    /**
     * The receiver itself. A vertex's value is the algorithm's, so its labels wait in a message.
     */
    SELF,
    /** It reaches the receiver, and wants to hear of a lesser descendant. */
    ASKING_FORWARDS,
    /** The receiver reaches it, and it wants to hear of a lesser ancestor. */
    ASKING_BACKWARDS,
    /** It reaches the receiver. */
    ANCESTOR,
    /** The receiver reaches it. */
    DESCENDANT,
    /** It is in another component. */
    STRANGER,
    /** It is in the receiver's component. */
    MEMBER
  }

  /** By hash, so that no order of names along a chain is a slow one. */
  private static final Comparator<Text> ORDER =
      Comparator.<Text>comparingLong(name -> NameHash.of(new Span().set(name)))
          .thenComparing(Text::compareTo);

  Role role = Role.SELF;

  // Replaced and never changed, so they can be kept while Giraph reuses the note.
  Text sender = new Text();
  Text ancestor = sender;
  Text descendant = sender;

  /** The last label on which the two agreed, which is therefore in the node's component. */
  Text mate = sender;

  public LabelNote() {}

  /** The note of a node that is its own label. */
  LabelNote(Text node) {
    sender = new Text(node);
    ancestor = sender;
    descendant = sender;
    mate = sender;
  }

  /** This node's note in a role. */
  LabelNote as(Role other) {
    LabelNote note = new LabelNote();
    note.role = other;
    note.sender = sender;
    note.ancestor = ancestor;
    note.descendant = descendant;
    note.mate = mate;
    return note;
  }

  static List<LabelNote> copies(Iterable<Writable> messages) {
    List<LabelNote> notes = new ArrayList<>();
    messages.forEach(message -> notes.add(((LabelNote) message).as(((LabelNote) message).role)));
    return notes;
  }

  /** The name of a node's component, from its messages in the superstep after the search. */
  public static Text component(Iterable<Writable> messages) {
    return ((LabelNote) messages.iterator().next()).sender;
  }

  static Text least(Text a, Text b) {
    return ORDER.compare(b, a) < 0 ? b : a;
  }

  boolean hasLabelsOf(LabelNote other) {
    return ancestor.equals(other.ancestor) && descendant.equals(other.descendant);
  }

  boolean isDecided() {
    return ancestor.equals(descendant);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeByte(role.ordinal());
    sender.write(out);
    ancestor.write(out);
    descendant.write(out);
    mate.write(out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    role = Role.values()[in.readByte()];
    sender = read(in);
    ancestor = read(in);
    descendant = read(in);
    mate = read(in);
  }

  private static Text read(DataInput in) throws IOException {
    Text name = new Text();
    name.readFields(in);
    return name;
  }
}
