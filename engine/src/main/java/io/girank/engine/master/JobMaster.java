package io.girank.engine.master;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.job.InputCounts;
import io.girank.engine.job.JobCounter;
import io.girank.engine.job.RunReport;
import io.girank.engine.wire.Fields;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.giraph.master.DefaultMasterCompute;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The frame of every girank master compute. It checks the settings, judges what the readers found,
 * times the phases, shows progress and writes the report. A subclass steers the supersteps.
 *
 * <p>Giraph does not call {@link #initialize} when it resumes from a checkpoint. A checkpoint holds
 * the master's {@link Fields}.
 *
 * @param <S> the algorithm's settings
 */
public abstract class JobMaster<S> extends DefaultMasterCompute {
  /** Changes whenever any class writes something else into a checkpoint. */
  public static final int CHECKPOINT_VERSION = 5;

  private static final int CHECKPOINT_MARK = 0x67726B00;

  private final transient Algorithm algorithm;
  private final transient Function<Configuration, S> readSettings;
  private final RunReport report = new RunReport();
  private transient @Nullable S settings;
  private String phase = "read";

  protected JobMaster(Algorithm algorithm, Function<Configuration, S> readSettings) {
    this.algorithm = algorithm;
    this.readSettings = readSettings;
  }

  protected final Algorithm algorithm() {
    return algorithm;
  }

  /** Read on first use, since the configuration arrives after the constructor. */
  protected final S settings() {
    return settings != null ? settings : readSettings(getConf());
  }

  final S readSettings(Configuration conf) {
    settings = readSettings.apply(conf);
    return settings;
  }

  /** The nodes that the settings name, as the user spelt them. */
  protected List<String> namedNodes() {
    return List.of();
  }

  /** Reads the last superstep's totals, then sets up the next one or calls {@link #finish}. */
  protected abstract void steer();

  @Override
  public final void initialize() {
    JobCheck.check(getConf());
    InputCounts.OF_READERS.open(this);
    beforeInput();
  }

  /** Opens further totals that readers add to. */
  protected void beforeInput() {}

  @Override
  public final void compute() {
    report.lap(phase);
    if (getSuperstep() == 0) {
      accept(InputCounts.OF_READERS.read(this));
      phase = "compute";
    }
    getContext().getCounter(JobCounter.SUPERSTEP).setValue(getSuperstep() + 1);
    steer();
  }

  private void accept(InputCounts input) {
    input.refuseTooManyRejected();
    if (input.count(InputCounts.PIECES) > 0 && input.count(InputCounts.RECORDS) == 0) {
      nothingRead(input);
    }
    ObjectNode counts = report.facts().putObject("input_counts");
    input.counts().forEach(counts::put);
    report.facts().put(InputCounts.REJECTED, input.count(InputCounts.REJECTED));
    input.notices().forEach(report::notice);
    input.readings().forEach(report.facts().putArray(RunReport.READ_AS)::add);
  }

  /** Called when the readers handed over no record. */
  protected void nothingRead(InputCounts input) {
    if (input.count(InputCounts.LITERALS) > 0
        && input.count(InputCounts.LITERALS) + input.count(InputCounts.REJECTED)
            >= input.count(InputCounts.LINES)) {
      throw new BadInputException(
          "The input has no links: every triple ends in a literal, so give a file that links resources, such as page links.");
    }
    String causes =
        input.counts().entrySet().stream()
            .filter(
                count -> !Set.of(InputCounts.PIECES, InputCounts.LINES).contains(count.getKey()))
            .map(
                count ->
                    String.format(
                        Locale.ROOT, "%s: %,d", count.getKey().replace('_', ' '), count.getValue()))
            .collect(Collectors.joining(", "));
    throw new BadInputException(
        String.format(
            Locale.ROOT,
            "No link is left of the input's %,d lines%s; check the file, its columns and the flags that select from it.",
            input.count(InputCounts.LINES),
            causes.isEmpty() ? "" : " (" + causes + ")"));
  }

  protected final RunReport report() {
    return report;
  }

  /** Names the phase that the coming supersteps' time is booked under; "compute" until then. */
  protected final void enter(String phase) {
    this.phase = phase;
  }

  /** Iterations, hops or path steps finished so far. */
  public final int iterations() {
    return report.facts().path("iterations").asInt();
  }

  /** Counts one more iteration, hop or path step. */
  protected final void iterated() {
    report.facts().put("iterations", iterations() + 1);
    getContext().getCounter(JobCounter.ITERATION).setValue(iterations());
  }

  /** Counts one more iteration, and keeps its residual. */
  protected final void iterated(double residual) {
    iterated();
    report.facts().withArrayProperty("residuals").add(residual);
    getContext().getCounter(JobCounter.RESIDUAL_BITS).setValue(Double.doubleToLongBits(residual));
  }

  /** Ends the job: no further superstep runs, and the workers write their output. */
  protected final void finish() {
    report.facts().put("iterations", iterations()).put("supersteps", getSuperstep());
    report.save(getConf());
    haltComputation();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(CHECKPOINT_MARK + CHECKPOINT_VERSION);
    Fields.write(out, this);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    if (in.readInt() != CHECKPOINT_MARK + CHECKPOINT_VERSION) {
      throw new BadInputException(
          "The checkpoint is from another version of girank; start the job again.");
    }
    Fields.read(in, this);
  }
}
