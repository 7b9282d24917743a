package io.girank.path;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.algorithm.Output;
import io.girank.engine.job.Orders;
import io.girank.engine.job.Tally;
import io.girank.engine.master.JobMaster;
import io.girank.path.query.Step;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steers {@link PathComputation} through the query in the key {@code girank.query}. */
public final class PathMaster extends JobMaster<QueryPlan> {
  /** The report's list of searches, each with its step and the nodes reached at each depth. */
  public static final String SEARCHES = "searches";

  private @Nullable QueryProgress progress;

  public PathMaster() {
    super(RdfPath.ALGORITHM, QueryPlan::of);
  }

  @Override
  protected List<String> namedNodes() {
    return settings().query().nodeNames();
  }

  @Override
  protected void beforeInput() {
    NamesSeen.OF_READERS.open(this);
  }

  /** Literals are data here, and triples that the query cannot use are no fault of the input. */
  @Override
  protected void nothingRead(Tally input) {
    if (input.count(Tally.LINES) == input.count(Tally.REJECTED)) {
      super.nothingRead(input);
    }
  }

  @Override
  protected void steer() {
    if (getSuperstep() == 0) {
      NamesSeen.OF_READERS.read(this).require(settings().query());
    } else {
      StepOutcome outcome = StepOutcome.TOTAL.read(this);
      if (progress().orders().hop > 0) {
        iterated();
      }
      if (!progress().advance(outcome)) {
        summarize(outcome);
        finish();
        return;
      }
    }
    StepOutcome.TOTAL.open(this);
    Orders.give(this, progress().orders());
  }

  private void summarize(StepOutcome last) {
    report().facts().put("links", last.links).put("blocks", getTotalNumVertices());
    report().facts().put(Output.NAMES_NODES, settings().ending().aggregate() == null);
    List<Step> steps = settings().query().steps();
    for (int step = 0; step < steps.size(); step++) {
      if (steps.get(step).search()) {
        ObjectNode search = report().facts().withArrayProperty(SEARCHES).addObject();
        search.put("step", step + 1).put("text", steps.get(step).text());
        ArrayNode depths = search.putArray("reached_by_depth");
        Arrays.stream(progress().reached(step)).forEach(depths::add);
      }
    }
    progress().whyEmpty().ifPresent(report()::notice);
  }

  /** Made on first use, since the configuration arrives after the constructor. */
  private QueryProgress progress() {
    if (progress == null) {
      progress = new QueryProgress(settings());
    }
    return progress;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    super.write(out);
    progress().write(out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    super.readFields(in);
    progress().readFields(in);
  }
}
