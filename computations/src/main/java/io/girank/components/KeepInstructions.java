package io.girank.components;

import io.girank.engine.wire.FieldsWritable;
import org.apache.hadoop.io.Text;

/** The master's instructions while a graph is cut down to one component. */
public final class KeepInstructions implements FieldsWritable {
  final Text component = new Text();

  /** False in the first of the two supersteps, in which the nodes only learn who stays. */
  boolean removes;

  /** Whether a link's weight is the number of assignments that it stands for. */
  boolean folksonomy;
}
