package io.girank.path;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.job.JobMaster;
import io.girank.job.Tally;
import io.girank.option.Option;
import io.girank.path.query.Step;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Steers {@link PathComputation} through the query in the key {@code girank.query}. */
public final class PathMaster extends JobMaster {
  /** The report's list of searches, each with its step and the nodes reached at each depth. */
  public static final String SEARCHES = "searches";

  private @Nullable Itinerary itinerary;

  @Override
  public List<Option<?>> options() {
    return List.of(Plan.QUERY, Plan.CYCLES, Plan.MAX_PATHS);
  }

  @Override
  public List<Class<?>> computations() {
    return List.of(PathComputation.class);
  }

  @Override
  public void check(Configuration conf) {
    Plan.of(conf);
  }

  @Override
  protected void beforeInput() {
    Findings.OF_READERS.open(this);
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
      Findings.OF_READERS.read(this).require(Plan.of(getConf()).query());
    } else {
      Outcome outcome = Outcome.TOTAL.read(this);
      if (itinerary().turn().hop > 0) {
        iterated();
      }
      if (!itinerary().advance(outcome)) {
        summarize(outcome);
        finish();
        return;
      }
    }
    Outcome.TOTAL.open(this);
    order(itinerary().turn());
  }

  private void summarize(Outcome last) {
    report().facts().put("links", last.links).put("blocks", getTotalNumVertices());
    List<Step> steps = Plan.of(getConf()).query().steps();
    for (int step = 0; step < steps.size(); step++) {
      if (steps.get(step).search()) {
        ObjectNode search = report().facts().withArrayProperty(SEARCHES).addObject();
        search.put("step", step + 1).put("text", steps.get(step).text());
        ArrayNode depths = search.putArray("reached_by_depth");
        Arrays.stream(itinerary().reached(step)).forEach(depths::add);
      }
    }
    itinerary().whyEmpty().ifPresent(report()::notice);
  }

  /** Made on first use, since the configuration arrives after the constructor. */
  private Itinerary itinerary() {
    if (itinerary == null) {
      itinerary = new Itinerary(Plan.of(getConf()));
    }
    return itinerary;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    super.write(out);
    itinerary().write(out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    super.readFields(in);
    itinerary().readFields(in);
  }
}
