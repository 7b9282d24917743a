package io.girank.engine.phase;

import io.girank.engine.algorithm.Layout;
import org.apache.giraph.master.MasterGlobalCommUsage;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.BooleanWritable;
import org.apache.hadoop.io.Writable;

/** What a {@link Phase} needs of its master. */
public interface PhaseMaster extends MasterGlobalCommUsage {
  Layout layout();

  Configuration getConf();

  /** Runs {@code step} next, in the job's layout. */
  void run(Superstep step, Writable instructions);

  /** Runs a step that needs no instructions next. */
  default void run(Superstep step) {
    run(step, new BooleanWritable());
  }
}
