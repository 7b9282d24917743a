package io.girank.driver.sweep;

import static io.girank.output.Sentences.format;

import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One {@code --vary}: flags that move together, and for each step a value of each. */
record Axis(List<String> flags, List<List<String>> steps) {
  static final Option<List<String>> VARY =
      Option.list(
          "vary",
          "FLAG=V1,V2...",
          "A flag of COMMAND and its values; several make a grid. beta:gamma=0.9:0.1,0.7:0.3 moves"
              + " flags together. A name with a dot is a -D setting, and 'input' is the input.");

  static Axis parse(String text) {
    String[] sides = text.split("=", 2);
    List<String> flags =
        Stream.of(sides[0].split(":", -1)).map(flag -> flag.replaceFirst("^--", "")).toList();
    List<String> values = sides.length == 2 ? VARY.parse(sides[1]) : List.of();
    if (values.isEmpty() || values.contains("") || flags.contains("")) {
      throw new BadInputException(
          "--vary takes a flag and its values, as in damping=0.5,0.85, not '" + text + "'.");
    }
    if (Set.copyOf(values).size() < values.size()) {
      throw new BadInputException(
          "--vary " + text + " has a value twice; use --repeat to run a point again.");
    }
    return new Axis(flags, values.stream().map(value -> step(flags, value)).toList());
  }

  /** A lone flag's value stays whole, since it may hold a colon, as {@code tag:jazz} does. */
  private static List<String> step(List<String> flags, String value) {
    List<String> step = flags.size() == 1 ? List.of(value) : List.of(value.split(":", -1));
    if (step.size() != flags.size()) {
      throw new BadInputException(
          format(
              "--vary %s needs %s values joined by colons at each step, not '%s'.",
              String.join(":", flags), flags.size(), value));
    }
    return step;
  }

  String name() {
    return String.join(":", flags);
  }

  String label(int step) {
    return String.join(":", steps.get(step));
  }
}
