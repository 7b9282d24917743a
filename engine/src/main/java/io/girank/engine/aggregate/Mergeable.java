package io.girank.engine.aggregate;

import io.girank.engine.wire.FieldsWritable;

/** A value that workers add up for the master. Needs a constructor without arguments. */
public interface Mergeable<T> extends FieldsWritable {
  /** Adds {@code other} to this value, keeping no reference to it. */
  void add(T other);
}
