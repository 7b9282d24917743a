package io.girank.giraph;

import io.girank.job.JobCheck;
import org.apache.giraph.job.DefaultJobObserver;
import org.apache.hadoop.mapreduce.Job;

/**
 * Puts girank's workarounds into a job as Giraph submits it. Named by {@code
 * giraph.jobObserverClass}, the one hook that the stock {@code GiraphRunner} offers.
 */
public class JobPreparer extends DefaultJobObserver {
  @Override
  public void launchingJob(Job job) {
    JobCheck.check(job.getConfiguration());
    job.setMapperClass(TaskMapper.class);
    job.getConfiguration()
        .set(
            "giraph.checkerIfWorkerShouldFailAfterExceptionClass", FailureRecorder.class.getName());
  }
}
