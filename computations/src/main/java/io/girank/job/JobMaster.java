package io.girank.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.giraph.master.DefaultMasterCompute;
import org.apache.giraph.worker.WorkerBroadcastUsage;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Writable;

/**
 * The frame of every girank master compute. It checks the settings, judges what the readers found,
 * times the phases, shows progress and writes the report. A subclass steers the supersteps.
 *
 * <p>Giraph does not call {@link #initialize} when it resumes from a checkpoint, so all state must
 * be in the report or in {@link #write}.
 */
public abstract class JobMaster extends DefaultMasterCompute {
  private static final String ORDERS = "orders";

  private final Report report = new Report();
  private String phase = "read";

  /** The algorithm's own options. Input options are known to every job. */
  public abstract List<Option<?>> options();

  /** The computations that a job under this master can be started with, one per layout. */
  public abstract List<Class<?>> computations();

  /** Refuses settings that are each in range but do not go together. Runs before the job, too. */
  public void check(Configuration conf) {}

  /** Reads the last superstep's totals, then sets up the next one or calls {@link #finish}. */
  protected abstract void steer();

  /** What the master told this superstep. Its absence means that the job has no girank master. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // As Giraph's getBroadcast.
  public static <T extends Writable> T orders(WorkerBroadcastUsage worker) {
    T orders = worker.getBroadcast(ORDERS);
    if (orders == null) {
      throw JobCheck.missingMaster(worker.getClass());
    }
    return orders;
  }

  @Override
  public final void initialize() {
    JobCheck.check(getConf());
    Tally.OF_READERS.open(this);
    beforeInput();
  }

  /** Opens further totals that readers add to. */
  protected void beforeInput() {}

  @Override
  public final void compute() {
    report.lap(phase);
    if (getSuperstep() == 0) {
      accept(Tally.OF_READERS.read(this));
      phase = "compute";
    }
    getContext().getCounter(Progress.SUPERSTEP).setValue(getSuperstep() + 1);
    steer();
  }

  private void accept(Tally input) {
    if (input.tooManyRejected()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%,d of the input's %,d lines are broken, which is too many; check the file, or name its format with --format.",
              input.count(Tally.REJECTED),
              input.count(Tally.LINES)));
    }
    if (input.count(Tally.PIECES) > 0 && input.count(Tally.RECORDS) == 0) {
      nothingRead(input);
    }
    ObjectNode counts = report.facts().putObject("input_counts");
    input.counts().forEach(counts::put);
    report.facts().put(Tally.REJECTED, input.count(Tally.REJECTED));
    input.notices().forEach(report::notice);
  }

  /** Called when the readers handed over no record. */
  protected void nothingRead(Tally input) {
    if (input.count(Tally.LITERALS) > 0
        && input.count(Tally.LITERALS) + input.count(Tally.REJECTED) >= input.count(Tally.LINES)) {
      throw new BadInputException(
          "The input has no links: every triple ends in a literal, so give a file that links resources, such as page links.");
    }
    String causes =
        input.counts().entrySet().stream()
            .filter(count -> !Set.of(Tally.PIECES, Tally.LINES).contains(count.getKey()))
            .map(
                count ->
                    String.format(
                        Locale.ROOT, "%s: %,d", count.getKey().replace('_', ' '), count.getValue()))
            .collect(Collectors.joining(", "));
    throw new BadInputException(
        String.format(
            Locale.ROOT,
            "No link is left of the input's %,d lines%s; check the file, its columns and the flags that select from it.",
            input.count(Tally.LINES),
            causes.isEmpty() ? "" : " (" + causes + ")"));
  }

  /** Hands {@code orders} to the coming superstep; see {@link #orders}. */
  protected final void order(Writable orders) {
    broadcast(ORDERS, orders);
  }

  protected final Report report() {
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
    getContext().getCounter(Progress.ITERATION).setValue(iterations());
  }

  /** Counts one more iteration, and keeps its residual. */
  protected final void iterated(double residual) {
    iterated();
    report.facts().withArrayProperty("residuals").add(residual);
    getContext().getCounter(Progress.RESIDUAL_BITS).setValue(Double.doubleToLongBits(residual));
  }

  /** Ends the job: no further superstep runs, and the workers write their output. */
  protected final void finish() {
    report.facts().put("iterations", iterations()).put("supersteps", getSuperstep());
    report.save(getConf());
    haltComputation();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    report.write(out);
    out.writeUTF(phase);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    report.readFields(in);
    phase = in.readUTF();
  }
}
