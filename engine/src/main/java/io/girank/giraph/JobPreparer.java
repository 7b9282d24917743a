package io.girank.giraph;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Readers;
import io.girank.engine.giraph.CheckpointKeeper;
import io.girank.engine.giraph.FailureRecorder;
import io.girank.engine.giraph.Loopback;
import io.girank.engine.giraph.NoGcListeners;
import io.girank.engine.giraph.TaskMapper;
import io.girank.engine.giraph.WholeCheckpoints;
import io.girank.engine.job.Failure;
import io.girank.engine.job.JobNotes;
import io.girank.engine.master.JobCheck;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.edge.ArrayListEdges;
import org.apache.giraph.job.DefaultJobObserver;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts girank's workarounds into a job as Giraph submits it. Named by {@code
 * giraph.jobObserverClass}, the one hook that the stock {@code GiraphRunner} offers.
 */
public class JobPreparer extends DefaultJobObserver {
  private AutoCloseable onLoopback = () -> {};

  @Override
  public void launchingJob(Job job) {
    Configuration conf = job.getConfiguration();
    Algorithm algorithm = JobCheck.check(conf);
    if (GiraphConstants.ZOOKEEPER_LIST.get(conf).isEmpty()) {
      throw new BadInputException(
          "The job needs a ZooKeeper, and Giraph cannot start today's; name one with -Dgiraph.zkList=HOST:PORT. girank zookeeper runs one.");
    }
    if (!JobNotes.haveDriver(conf)) {
      standIn(algorithm, conf);
    }
    try {
      JobAccess.prepare(job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (TaskMapper.isEmbedded(conf)) {
      // The local runner would copy Giraph's jar, although its task runs in this JVM.
      conf.unset(MRJobConfig.JAR);
    }
    if (GiraphConstants.COMPUTATION_CLASS.get(conf)
        == algorithm.computations().get(Layout.BLOCKS)) {
      // Keeps batches as objects. The default packs them into one array, which ends at 2 GB.
      GiraphConstants.VERTEX_EDGES_CLASS.set(conf, ArrayListEdges.class);
    }
    NoGcListeners.install(conf);
    job.setMapperClass(TaskMapper.class);
    conf.set(
        "giraph.checkerIfWorkerShouldFailAfterExceptionClass", FailureRecorder.class.getName());
    if (GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) > 0) {
      GiraphConstants.MASTER_OBSERVER_CLASSES.add(conf, CheckpointKeeper.class);
      WholeCheckpoints.install(conf);
    }
  }

  /** Does for {@code GiraphRunner} what the driver does before it submits. */
  private void standIn(Algorithm algorithm, Configuration conf) {
    Algorithm chosen = algorithm.chosen(conf);
    if (!chosen.equals(algorithm)) {
      throw new BadInputException(
          "These settings need -mc "
              + chosen.master().getName()
              + " and its computation; girank "
              + algorithm
              + " --dry-run prints the line.");
    }
    if (TaskMapper.isEmbedded(conf)) {
      // Hadoop's local runner has one task at a time, which would wait for the others for ever.
      if (conf.getInt(GiraphConstants.MAX_WORKERS, 1) > 1) {
        throw new BadInputException(
            "Hadoop is not set up for a cluster here, and its local runner has one worker; give -w 1, or set HADOOP_CONF_DIR.");
      }
      GiraphConstants.SPLIT_MASTER_WORKER.set(conf, false);
      onLoopback = Loopback.confine(conf);
    }
    try {
      if (Readers.INSTALLED.isPresent()) {
        Readers.INSTALLED
            .get()
            .prepare(conf)
            .forEach(LoggerFactory.getLogger(JobPreparer.class)::warn);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@code GiraphRunner} itself would only say that the job has failed. */
  @Override
  public void jobFinished(Job job, boolean passed) {
    Configuration conf = job.getConfiguration();
    Logger log = LoggerFactory.getLogger(JobPreparer.class);
    AutoCloseable confined = onLoopback;
    try (confined) {
      if (!passed && !JobNotes.haveDriver(conf)) {
        Failure.find(conf).ifPresent(failure -> log.error("girank: {}", failure.message()));
      } else if (JobCheck.isPlain(conf)) {
        JobNotes.list(conf, JobNotes.REJECTED)
            .forEach(note -> log.warn("girank: Broken lines were skipped; see {}", note));
      }
    } catch (Exception e) {
      log.warn("The job's end cannot be looked into", e);
    }
  }
}
