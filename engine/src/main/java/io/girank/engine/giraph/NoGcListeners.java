package io.girank.engine.giraph;

import com.sun.management.GarbageCollectionNotificationInfo;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.utils.GcObserver;
import org.apache.hadoop.conf.Configuration;

/**
 * Keeps Giraph from adding listeners to the garbage collectors. It never removes them, nobody else
 * can, and each holds on to its task. Adding them is the last act of a task's set-up and starts
 * with creating the observers, so this observer ends the set-up there by throwing {@link Skip}.
 */
public final class NoGcListeners implements GcObserver {
  /** The set-up is complete. */
  static final class Skip extends RuntimeException {}

  public NoGcListeners() {
    throw new Skip();
  }

  /** Does nothing where the listeners have a use. */
  public static void install(Configuration conf) {
    if (!GiraphConstants.USE_OUT_OF_CORE_GRAPH.get(conf)
        && GiraphConstants.GC_OBSERVER_CLASSES.getArray(conf).length == 0) {
      GiraphConstants.GC_OBSERVER_CLASSES.set(conf, NoGcListeners.class);
    }
  }

  @Override
  public void gcOccurred(GarbageCollectionNotificationInfo info) {}
}
