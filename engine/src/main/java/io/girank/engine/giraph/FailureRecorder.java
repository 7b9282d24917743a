package io.girank.engine.giraph;

import io.girank.engine.job.Failure;
import io.girank.engine.job.JobNotes;
import java.io.IOException;
import org.apache.giraph.conf.GiraphConfigurationSettable;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.GraphTaskManager.CheckerIfWorkerShouldFailAfterException;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Notes the cause of a failure. Giraph asks this class about every uncaught exception before it
 * calls {@code System.exit}. That exit is right for a task with a JVM of its own. In an embedded
 * run it would end the driver, which instead sees the note and stops the job.
 */
@SuppressWarnings("rawtypes") // Giraph declares its configuration that way.
public final class FailureRecorder
    implements CheckerIfWorkerShouldFailAfterException, GiraphConfigurationSettable {
  private Configuration conf;

  /** Given up on failure, so that the note can be written when the heap is full. */
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] reserve = new byte[1 << 19];

  /** For Giraph, which sets the configuration next. */
  public FailureRecorder() {
    this(new Configuration(false));
  }

  public FailureRecorder(Configuration conf) {
    this.conf = conf;
  }

  @Override
  public boolean checkIfWorkerShouldFail(Thread thread, Throwable thrown) {
    record(thrown);
    return !(TaskMapper.isEmbedded(conf) && JobNotes.haveDriver(conf));
  }

  public void record(Throwable thrown) {
    reserve = null;
    try {
      Failure.of(thrown).save(conf);
    } catch (IOException e) {
      LoggerFactory.getLogger(FailureRecorder.class).error("Cannot note the failure", e);
    }
  }

  @Override
  public void setConf(ImmutableClassesGiraphConfiguration conf) {
    this.conf = conf;
  }
}
