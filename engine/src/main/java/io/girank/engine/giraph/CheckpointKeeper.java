package io.girank.engine.giraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.giraph.master.DefaultMasterObserver;

/**
 * Tends the {@link CheckpointFolder} after each superstep. Public only so that Giraph can create
 * it.
 */
public final class CheckpointKeeper extends DefaultMasterObserver {
  @Override
  public void postSuperstep(long superstep) {
    try {
      CheckpointFolder.of(getConf()).markFinalized();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
