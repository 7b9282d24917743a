package io.girank.path;

import io.girank.job.Wire;
import io.girank.option.BadInputException;
import io.girank.path.query.Step;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.hadoop.io.Writable;

/** The master's side of a query: which hop comes next, when to stop, and the answer so far. */
final class Itinerary implements Writable {
  private static final int WIDENING = 16;

  private final Plan plan;
  private Turn turn = new Turn();
  private Answer answer = new Answer();

  /** By step: how many nodes its searches reached at depth 1, 2 and so on. */
  private final List<LongArrayList> reached = new ArrayList<>();

  /** The last step that any path tried. */
  private int furthestStep;

  Itinerary(Plan plan) {
    this.plan = plan;
    plan.query().steps().forEach(step -> reached.add(new LongArrayList()));
  }

  /** The orders for the coming superstep. */
  Turn turn() {
    return turn;
  }

  /** Takes the outcome of {@link #turn}, and moves on to the next. False if there is none. */
  boolean advance(Outcome outcome) {
    if (turn.step == Turn.HAND_OVER) {
      return false;
    }
    note(outcome);
    if (turn.step == plan.lastStep() && (turn.last || endsTheOnlySearch(outcome))) {
      return conclude();
    }
    Turn next = new Turn();
    next.step = turn.last ? turn.step + 1 : turn.step;
    next.hop = turn.last ? 1 : turn.hop + 1;
    next.searches = turn.last ? outcome.searches : turn.searches;
    next.width = turn.width;
    next.distances = answer.distances();
    furthestStep = next.step;
    if (outcome.load > plan.maxPaths()) {
      throw tooManyPaths(next);
    }
    Step step = plan.step(next.step);
    boolean pathsRest = step.search() && next.hop > 1 && next.step < plan.lastStep();
    if (outcome.sent == 0 && !pathsRest) {
      return conclude();
    }
    next.last = next.hop == step.hops() || outcome.sent == 0;
    turn = next;
    return true;
  }

  private void note(Outcome outcome) {
    answer.add(outcome.answer);
    if (plan.ending().aggregate() != null) {
      answer.figures.requireNumbers(plan.ending().aggregate());
    }
    if (outcome.reached > 0) {
      reached.get(turn.step).add(outcome.reached);
    }
  }

  private boolean endsTheOnlySearch(Outcome outcome) {
    return plan.ending().target() != null
        && turn.searches == 1
        && !outcome.answer.figures.isEmpty();
  }

  private boolean conclude() {
    if (plan.listing()) {
      return false;
    }
    Turn next = new Turn();
    if (answer.isCertain()) {
      next.step = Turn.HAND_OVER;
      next.rows = answer.rows(plan.ending());
    } else {
      next.width = turn.width * WIDENING;
      answer = new Answer();
      reached.forEach(LongArrayList::clear);
    }
    turn = next;
    return true;
  }

  private BadInputException tooManyPaths(Turn at) {
    String remedy;
    if (plan.step(at.step).search()) {
      remedy = "start from fewer nodes, bound the search more tightly";
    } else if (plan.cycles() != Cycles.ALLOW && !plan.ending().showsPaths()) {
      remedy = "use --cycles allow, which counts paths without listing them";
    } else {
      remedy = "add a filter, end with .count(), .nodes() or .limit(N), search with (*N)";
    }
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "In %s the paths in flight grew past the cap of %,d at hop %d; %s, or raise %s.",
            describe(at.step),
            plan.maxPaths(),
            at.hop,
            remedy,
            Plan.MAX_PATHS.flag()));
  }

  private String describe(int step) {
    return "step " + (step + 1) + ", \"" + plan.step(step).text() + "\",";
  }

  long[] reached(int step) {
    return reached.get(step).toLongArray();
  }

  /** Why the answer has no path, if it has none. */
  Optional<String> whyEmpty() {
    if (!answer.figures.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        plan.ending().target() != null && furthestStep == plan.lastStep()
            ? "No path of the query reaches " + plan.ending().target() + "."
            : "No path gets through " + describe(furthestStep) + " so none matches.");
  }

  @Override
  public void write(DataOutput out) throws IOException {
    turn.write(out);
    answer.write(out);
    for (LongArrayList depths : reached) {
      Wire.write(out, depths.toLongArray());
    }
    out.writeInt(furthestStep);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    turn.readFields(in);
    answer.readFields(in);
    for (int step = 0; step < reached.size(); step++) {
      reached.set(step, LongArrayList.wrap(Wire.readLongs(in)));
    }
    furthestStep = in.readInt();
  }
}
