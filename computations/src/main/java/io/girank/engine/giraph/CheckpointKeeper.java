package io.girank.engine.giraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.giraph.master.DefaultMasterObserver;
import org.apache.giraph.utils.CheckpointingUtils;
import org.apache.hadoop.fs.Path;

/**
 * Tends the {@link CheckpointFolder} after each superstep. Public only so that Giraph can create
 * it.
 */
public final class CheckpointKeeper extends DefaultMasterObserver {
  @Override
  public void postSuperstep(long superstep) {
    Path folder =
        new Path(CheckpointingUtils.getCheckpointBasePath(getConf(), getConf().getJobId()));
    try {
      new CheckpointFolder(folder.getFileSystem(getConf()), folder).markFinalized();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
