package io.girank.format;

import static io.girank.output.Sentences.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Output;
import io.girank.engine.job.JobNotes;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.JobCheck;
import io.girank.output.NamedOutput;
import io.girank.output.Parts;
import io.girank.output.RunFolder;
import it.unimi.dsi.fastutil.io.FastBufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.giraph.bsp.ImmutableOutputCommitter;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.io.VertexOutputFormat;
import org.apache.giraph.io.VertexWriter;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.OutputCommitter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.lib.output.TextOutputFormat;

/**
 * Writes the rows that a job's {@link Algorithm} describes, to a {@code part-*} file per writing
 * thread. Giraph's text formats give all of a worker's threads the same file name. Each file's size
 * and checksum go into a note of the same name, for {@link RunRecord}.
 */
public abstract class PartOutputFormat<
        I extends WritableComparable<?>, V extends Writable, E extends Writable>
    extends VertexOutputFormat<I, V, E> {
  /**
   * Set by the driver, which gives each attempt a folder of its own and commits that itself.
   * Hadoop's committer would rename each file twice more.
   */
  public static final String DIRECT_KEY = "girank.internal.direct-output";

  private final AtomicInteger writers = new AtomicInteger();

  /** Runs on submission, so a job that is set up wrongly fails before it takes any resources. */
  @Override
  public final void checkOutputSpecs(JobContext context) throws IOException {
    if (JobCheck.check(context.getConfiguration()).output() == Output.OWN) {
      throw new BadInputException(
          "A computation of your own needs an output format of Giraph's, such as IdWithValueTextOutputFormat.");
    }
    new TextOutputFormat<Text, Text>().checkOutputSpecs(context);
  }

  @Override
  public final OutputCommitter getOutputCommitter(TaskAttemptContext context) throws IOException {
    return context.getConfiguration().getBoolean(DIRECT_KEY, false)
        ? new ImmutableOutputCommitter()
        : new RunCommitter(FileOutputFormat.getOutputPath(context), context);
  }

  @Override
  public final VertexWriter<I, V, E> createVertexWriter(TaskAttemptContext context)
      throws IOException {
    int task = context.getTaskAttemptID().getTaskID().getId();
    String name = format("%s%05d-%02d", RunFolder.PART, task, writers.getAndIncrement());
    Path file =
        new Path(
            getOutputCommitter(context) instanceof FileOutputCommitter hadoops
                ? hadoops.getWorkPath()
                : FileOutputFormat.getOutputPath(context),
            name);
    Output output = JobCheck.algorithm(getConf()).output();
    boolean hasRows = output != Output.GRAPH;
    Parts.Measured part =
        new Parts.Measured(
            hasRows
                ? new NamedOutput(
                    file.getFileSystem(context.getConfiguration()).create(file, false),
                    RunFolder.shown(file))
                : OutputStream.nullOutputStream());
    OutputStream out = new FastBufferedOutputStream(part, 1 << 16);
    Output.VertexRows rows = output.rows(JobCheck.layout(getConf()), new TsvRowWriter(out));
    return new VertexWriter<>() {
      @Override
      public void initialize(TaskAttemptContext ignored) {}

      @Override
      public void writeVertex(Vertex<I, V, E> vertex) throws IOException {
        rows.write(vertex);
      }

      @Override
      public void close(TaskAttemptContext ignored) throws IOException {
        rows.finish();
        out.close();
        if (hasRows) {
          try (OutputStream note = JobNotes.create(getConf(), name)) {
            ObjectNode size = RunReport.JSON.createObjectNode().put("bytes", part.part().bytes());
            note.write(RunReport.JSON.writeValueAsBytes(size.put("crc32c", part.part().crc32c())));
          }
        }
      }
    };
  }
}
