package io.girank.driver.sweep;

import io.girank.driver.export.Formulas;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A sweep as a spreadsheet: a row for each run, with numbers in full precision. */
final class ResultsCsv {
  private ResultsCsv() {}

  static String of(SweepResults results) throws IOException {
    List<Measure> measures = results.measures();
    List<String> phases = results.phases();
    List<String> header = new ArrayList<>(parameterColumns(results.grid()));
    header.addAll(List.of("repeat", "status"));
    measures.forEach(measure -> header.add(measure.column()));
    phases.forEach(phase -> header.add("seconds_" + phase));
    header.add("error");
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      csv.printRecord(header.stream().map(ResultsCsv::asText));
      for (SweepResults.Run run : results.runs()) {
        Trial trial = run.trial();
        List<String> row = new ArrayList<>(results.grid().values(run.point()));
        row.addAll(List.of(String.valueOf(run.repeat()), Option.spelling(trial.status())));
        measures.forEach(measure -> row.add(number(trial.measures().get(measure))));
        phases.forEach(phase -> row.add(number(trial.phases().get(phase))));
        row.add(trial.error());
        csv.printRecord(row.stream().map(ResultsCsv::asText));
      }
    }
    return text.toString();
  }

  /** A flag that is also a measure, as {@code iterations} is, must not share its column's name. */
  static List<String> parameterColumns(Grid grid) {
    List<String> taken = Stream.of(Measure.values()).map(Measure::column).toList();
    return grid.flags().stream()
        .map(flag -> taken.contains(flag) ? "given_" + flag : flag)
        .toList();
  }

  private static String number(@Nullable Double number) {
    return number == null ? "" : Measure.exact(number);
  }

  /** A negative number is no formula. */
  private static String asText(String cell) {
    return Values.number(cell).isEmpty() ? Formulas.asText(cell) : cell;
  }
}
