package io.girank.giraph;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.giraph.CheckpointKeeper;
import io.girank.engine.giraph.FailureRecorder;
import io.girank.engine.giraph.NoGcListeners;
import io.girank.engine.giraph.TaskMapper;
import io.girank.engine.master.JobCheck;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.edge.ArrayListEdges;
import org.apache.giraph.job.DefaultJobObserver;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;

/**
 * Puts girank's workarounds into a job as Giraph submits it. Named by {@code
 * giraph.jobObserverClass}, the one hook that the stock {@code GiraphRunner} offers.
 */
public class JobPreparer extends DefaultJobObserver {
  @Override
  public void launchingJob(Job job) {
    Configuration conf = job.getConfiguration();
    JobCheck.check(conf);
    if (GiraphConstants.ZOOKEEPER_LIST.get(conf).isEmpty()) {
      throw new BadInputException(
          "The job needs a ZooKeeper, and Giraph cannot start today's; name one with -Dgiraph.zkList=HOST:PORT.");
    }
    try {
      JobCheck.resolveNames(conf);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (TaskMapper.isEmbedded(conf)) {
      // The local runner would copy Giraph's jar, although its task runs in this JVM.
      conf.unset(MRJobConfig.JAR);
    }
    if (JobCheck.layout(getConf()) == Layout.BLOCKS) {
      // Keeps batches as objects. The default packs them into one array, which ends at 2 GB.
      GiraphConstants.VERTEX_EDGES_CLASS.set(conf, ArrayListEdges.class);
    }
    NoGcListeners.install(conf);
    job.setMapperClass(TaskMapper.class);
    conf.set(
        "giraph.checkerIfWorkerShouldFailAfterExceptionClass", FailureRecorder.class.getName());
    if (GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) > 0) {
      GiraphConstants.MASTER_OBSERVER_CLASSES.add(conf, CheckpointKeeper.class);
    }
  }
}
