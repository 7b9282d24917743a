package io.girank.path;

import com.google.common.primitives.Longs;
import io.girank.engine.BadInputException;
import io.girank.engine.wire.FieldsWritable;
import io.girank.path.query.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The master's side of a query: which hop comes next, when to stop, and the answer so far. */
final class QueryProgress implements FieldsWritable {
  private static final int WIDENING = 16;

  private final transient QueryPlan plan;
  private StepInstructions instructions = new StepInstructions();
  private Answer answer = new Answer();

  /** By step: how many nodes its searches reached at depth 1, 2 and so on. */
  private final List<List<Long>> reached = new ArrayList<>();

  /** The last step that any path tried. */
  private int furthestStep;

  QueryProgress(QueryPlan plan) {
    this.plan = plan;
    plan.query().steps().forEach(step -> reached.add(new ArrayList<>()));
  }

  /** The instructions for the coming superstep. */
  StepInstructions instructions() {
    return instructions;
  }

  /**
   * Takes the outcome of {@link #instructions}, and moves on to the next. False if there is none.
   */
  boolean advance(StepOutcome outcome) {
    if (instructions.step == StepInstructions.HAND_OVER) {
      return false;
    }
    note(outcome);
    if (instructions.step == plan.lastStep() && (instructions.last || endsTheOnlySearch(outcome))) {
      return conclude();
    }
    StepInstructions next = new StepInstructions();
    next.step = instructions.last ? instructions.step + 1 : instructions.step;
    next.hop = instructions.last ? 1 : instructions.hop + 1;
    next.searches = instructions.last ? outcome.searches : instructions.searches;
    next.width = instructions.width;
    next.distances = answer.distances();
    furthestStep = next.step;
    if (outcome.load > plan.maxPaths()) {
      throw tooManyPaths(next);
    }
    Step step = plan.step(next.step);
    boolean pathsRest = next.hop > step.leastHops() && next.step < plan.lastStep();
    if (outcome.sent == 0 && !pathsRest) {
      return conclude();
    }
    next.last = next.hop == step.hops() || outcome.sent == 0;
    instructions = next;
    return true;
  }

  private void note(StepOutcome outcome) {
    answer.add(outcome.answer);
    if (plan.ending().aggregate() != null) {
      answer.statistics.requireNumbers(plan.ending().aggregate());
    }
    if (outcome.reached > 0) {
      reached.get(instructions.step).add(outcome.reached);
    }
  }

  private boolean endsTheOnlySearch(StepOutcome outcome) {
    return plan.ending().target() != null
        && instructions.searches == 1
        && !outcome.answer.statistics.isEmpty();
  }

  private boolean conclude() {
    if (plan.listing()) {
      return false;
    }
    StepInstructions next = new StepInstructions();
    if (answer.isCertain()) {
      next.step = StepInstructions.HAND_OVER;
      next.rows = answer.rows(plan.ending());
    } else {
      next.width = instructions.width * WIDENING;
      answer = new Answer();
      reached.forEach(List::clear);
    }
    instructions = next;
    return true;
  }

  private BadInputException tooManyPaths(StepInstructions at) {
    String remedy;
    if (plan.step(at.step).search()) {
      remedy = "start from fewer nodes, bound the search more tightly";
    } else if (plan.cycles() != Cycles.ALLOW && !plan.ending().showsPaths()) {
      remedy = "use --cycles allow, which counts paths without listing them";
    } else if (!plan.ending().showsPaths()) {
      remedy = "keep to one range or search, which is counted without listing its paths";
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
            RdfPath.MAX_PATHS.flag()));
  }

  private String describe(int step) {
    return "step " + (step + 1) + ", \"" + plan.step(step).text() + "\",";
  }

  long[] reached(int step) {
    return Longs.toArray(reached.get(step));
  }

  /** Why the answer has no path, if it has none. */
  Optional<String> whyEmpty() {
    if (!answer.statistics.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        plan.ending().target() != null && furthestStep == plan.lastStep()
            ? "No path of the query reaches " + plan.ending().target() + "."
            : "No path gets through " + describe(furthestStep) + " so none matches.");
  }
}
