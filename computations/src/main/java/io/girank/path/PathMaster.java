package io.girank.path;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.algorithm.Output;
import io.girank.engine.job.Broadcast;
import io.girank.engine.job.InputCounts;
import io.girank.engine.master.JobMaster;
import io.girank.path.query.Step;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steers {@link PathComputation} through a job's queries. */
public final class PathMaster extends JobMaster<QueryBatch> {
  /** The report's list of searches, each with its step and the nodes reached at each depth. */
  public static final String SEARCHES = "searches";

  private transient @Nullable BatchProgress progress;

  public PathMaster() {
    super(RdfPath.ALGORITHM, QueryBatch::of);
  }

  @Override
  protected List<String> namedNodes() {
    return settings().queries().stream()
        .flatMap(query -> query.query().nodeNames().stream())
        .distinct()
        .toList();
  }

  @Override
  protected void beforeInput() {
    NamesSeen.OF_READERS.open(this);
  }

  /** Literals are data here, and triples that the query cannot use are no fault of the input. */
  @Override
  protected void nothingRead(InputCounts input) {
    if (input.count(InputCounts.LINES) == input.count(InputCounts.REJECTED)) {
      super.nothingRead(input);
    }
  }

  @Override
  protected void steer() {
    if (getSuperstep() == 0) {
      NamesSeen.OF_READERS.read(this).require(settings());
    } else {
      BatchOutcome outcome = BatchOutcome.TOTAL.read(this);
      if (progress().instructions().byLine.values().stream()
          .anyMatch(instructions -> instructions.hop > 0)) {
        iterated();
      }
      if (!progress().advance(outcome)) {
        report().facts().put("links", outcome.links()).put("blocks", getTotalNumVertices());
        settings().queries().forEach(this::summarize);
        finish();
        return;
      }
    }
    BatchOutcome.TOTAL.open(this);
    Broadcast.send(this, progress().instructions());
  }

  private void summarize(BatchQuery query) {
    QueryProgress done = progress().of(query.line());
    ObjectNode facts = report().facts();
    if (query.line() != BatchQuery.ALONE) {
      String line = Integer.toString(query.line());
      facts = facts.withObjectProperty(Output.QUERIES).putObject(line).put("query", query.text());
    }
    facts.put(Output.NAMES_NODES, query.plan().ending().aggregate() == null);
    List<Step> steps = query.query().steps();
    for (int step = 0; step < steps.size(); step++) {
      if (steps.get(step).search()) {
        ObjectNode search = facts.withArrayProperty(SEARCHES).addObject();
        search.put("step", step + 1).put("text", steps.get(step).text());
        ArrayNode depths = search.putArray("reached_by_depth");
        Arrays.stream(done.reached(step)).forEach(depths::add);
      }
    }
    done.whyEmpty().ifPresent(why -> report().notice(BatchQuery.naming(query.line(), why)));
  }

  /** Made on first use, since the configuration arrives after the constructor. */
  private BatchProgress progress() {
    if (progress == null) {
      progress = new BatchProgress(settings());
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
