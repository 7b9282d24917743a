package io.girank.driver.sweep;

import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.common.math.Quantiles;
import io.girank.engine.option.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs of a sweep so far, in the order in which they are made. */
final class SweepResults {
  /** Points count from 0 and repeats from 1. */
  record Run(int point, int repeat, Trial trial) {}

  /** A figure over the repeats of one point. */
  record Spread(double median, double min, double max) {}

  private static final List<String> PHASES =
      List.of("start", "read", "build", "compute", "write", "other");

  private final Grid grid;
  private final List<Run> runs;
  private final Multimap<Integer, Run> runsByPoint;

  SweepResults(Grid grid, Collection<Run> runs) {
    List<Run> ordered =
        runs.stream()
            .sorted(Comparator.comparingInt(Run::repeat).thenComparingInt(Run::point))
            .toList();
    Set<String> first =
        ordered.stream()
            .map(run -> run.trial().top())
            .filter(top -> !top.isEmpty())
            .findFirst()
            .map(Set::copyOf)
            .orElse(Set.of());
    this.grid = grid;
    this.runs =
        ordered.stream()
            .map(run -> new Run(run.point(), run.repeat(), run.trial().comparedWith(first)))
            .toList();
    this.runsByPoint = Multimaps.index(this.runs, Run::point);
  }

  Grid grid() {
    return grid;
  }

  List<Run> runs() {
    return runs;
  }

  long count(Trial.Status status) {
    return runs.stream().filter(run -> run.trial().status() == status).count();
  }

  /** The measures that any run has. */
  List<Measure> measures() {
    return Stream.of(Measure.values())
        .filter(
            measure -> runs.stream().anyMatch(run -> run.trial().measures().containsKey(measure)))
        .toList();
  }

  /** In the order in which they happen. An index's jobs keep theirs. */
  List<String> phases() {
    return runs.stream()
        .flatMap(run -> run.trial().phases().keySet().stream())
        .distinct()
        .sorted(Comparator.comparingInt(PHASES::indexOf))
        .toList();
  }

  /** The worst status among the point's runs, as users read it. */
  String status(int point) {
    return trials(point)
        .map(Trial::status)
        .max(Comparator.naturalOrder())
        .map(Option::spelling)
        .orElse("waiting");
  }

  Optional<Spread> of(int point, Measure measure) {
    return spread(trials(point).map(trial -> trial.measures().get(measure)));
  }

  /**
   * A row for each point: its values, its status, and the median of each of the {@link #measures}.
   */
  List<List<String>> byPoint(BiFunction<Measure, Double, String> spelling) {
    List<Measure> measures = measures();
    List<List<String>> rows = new ArrayList<>();
    for (int point = 0; point < grid.size(); point++) {
      List<String> row = new ArrayList<>(grid.values(point));
      row.add(status(point));
      for (Measure measure : measures) {
        row.add(
            of(point, measure).map(spread -> spelling.apply(measure, spread.median())).orElse(""));
      }
      rows.add(row);
    }
    return rows;
  }

  /** The median seconds of a phase; 0 if the point has no such phase. */
  double seconds(int point, String phase) {
    return spread(trials(point).map(trial -> trial.phases().get(phase)))
        .map(Spread::median)
        .orElse(0.0);
  }

  /** Whether the measure's median differs between any two points. */
  boolean varies(Measure measure) {
    return IntStream.range(0, grid.size())
            .boxed()
            .flatMap(point -> of(point, measure).stream())
            .map(Spread::median)
            .distinct()
            .count()
        > 1;
  }

  private Stream<Trial> trials(int point) {
    return runsByPoint.get(point).stream().map(Run::trial);
  }

  private static Optional<Spread> spread(Stream<@Nullable Double> values) {
    List<Double> known = values.filter(Objects::nonNull).toList();
    return known.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Spread(
                Quantiles.median().compute(known), Collections.min(known), Collections.max(known)));
  }
}
