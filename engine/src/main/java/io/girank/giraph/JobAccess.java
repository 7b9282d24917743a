package io.girank.giraph;

import io.girank.engine.access.Kerberos;
import io.girank.engine.access.Storage;
import io.girank.engine.access.ZooKeeperSecret;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.giraph.TaskMapper;
import io.girank.engine.master.JobCheck;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;

/** Lets a job's tasks at what they need, and keeps others out of what they leave. */
final class JobAccess {
  private JobAccess() {}

  static void prepare(Job job) throws IOException {
    Configuration conf = job.getConfiguration();
    ZooKeeperSecret.handOver(job);
    if (!TaskMapper.isEmbedded(conf)) {
      List<Option<?>> options = new ArrayList<>(JobCheck.algorithm(conf).options());
      options.add(Algorithm.INPUT);
      Kerberos.obtainTokens(job, options);
    }
    String checkpoints = conf.get(GiraphConstants.CHECKPOINT_DIRECTORY.getKey());
    if (checkpoints != null && GiraphConstants.CHECKPOINT_FREQUENCY.get(conf) > 0) {
      // A checkpoint holds the whole graph, which those who may read the result may not.
      Path folder = new Path(checkpoints);
      Storage.createPrivateFolder(Storage.of(folder, conf), folder);
    }
  }
}
