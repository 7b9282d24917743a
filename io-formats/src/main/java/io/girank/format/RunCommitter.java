package io.girank.format;

import io.girank.engine.job.JobNotes;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;

/**
 * Completes the folder of a job that {@code GiraphRunner} started, before Hadoop marks it with
 * {@code _SUCCESS}. It runs in the application master, so whoever submitted the job may have gone.
 */
final class RunCommitter extends FileOutputCommitter {
  private final Path folder;

  RunCommitter(Path folder, TaskAttemptContext context) throws IOException {
    super(folder, context);
    this.folder = folder;
  }

  @Override
  public void commitJob(JobContext context) throws IOException {
    Configuration job = context.getConfiguration();
    FileSystem files = folder.getFileSystem(job);
    RunRecord.gatherRejected(job, files, folder);
    // A job that giraph.maxNumberOfSupersteps has cut short has no report, and is no finished run.
    if (!JobNotes.list(job, JobNotes.REPORT).isEmpty()) {
      RunRecord.write(RunRecord.facts(job, file -> file), files, folder);
    }
    super.commitJob(context);
  }
}
