package io.girank.engine.phase;

import io.girank.engine.wire.FieldsWritable;

/** Some supersteps with one result. A master keeps it in a field, and in its checkpoints. */
public interface Phase extends FieldsWritable {
  /**
   * Reads the totals of the phase's last superstep, and sets up its next one. Returns false, with
   * none set up, when the phase has its result.
   */
  boolean advance(PhaseMaster master);
}
