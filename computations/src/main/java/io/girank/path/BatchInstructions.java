package io.girank.path;

import io.girank.engine.wire.FieldsWritable;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The instructions for each query that runs in a superstep. Public so that Giraph can create it.
 */
public final class BatchInstructions implements FieldsWritable {
  final SortedMap<Integer, StepInstructions> byLine = new TreeMap<>();
}
