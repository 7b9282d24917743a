package io.girank.engine.aggregate;

import org.apache.hadoop.io.Writable;

/** A value that workers add up for the master. Needs a constructor without arguments. */
public interface Mergeable<T> extends Writable {
  /** Adds {@code other} to this value, keeping no reference to it. */
  void add(T other);
}
