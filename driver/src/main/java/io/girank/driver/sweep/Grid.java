package io.girank.driver.sweep;

import io.girank.engine.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every combination of the axes' steps. Points are numbered from 0, with the last axis fastest. */
record Grid(List<Axis> axes) {
  static final String INPUT = "input";
  private static final int MAX_POINTS = 10_000;

  static Grid parse(List<String> varied) {
    if (varied.isEmpty()) {
      throw new BadInputException("A sweep needs a flag to vary, as in --vary damping=0.5,0.85.");
    }
    Grid grid = new Grid(varied.stream().map(Axis::parse).toList());
    Set<String> seen = new HashSet<>();
    for (String flag : grid.flags()) {
      if (!seen.add(flag)) {
        throw new BadInputException(flag + " is varied twice; give all its values in one --vary.");
      }
    }
    if (grid.axes.stream().mapToDouble(axis -> axis.steps().size()).reduce(1, (a, b) -> a * b)
        > MAX_POINTS) {
      throw new BadInputException(
          "The grid has more than " + MAX_POINTS + " points; vary fewer flags or values.");
    }
    return grid;
  }

  int size() {
    return stride(-1);
  }

  /** How far apart the points are that differ by one step of {@code axis}. */
  int stride(int axis) {
    return axes.stream().skip(axis + 1L).mapToInt(a -> a.steps().size()).reduce(1, (a, b) -> a * b);
  }

  private int step(int point, int axis) {
    return point / stride(axis) % axes.get(axis).steps().size();
  }

  List<String> flags() {
    return axes.stream().flatMap(axis -> axis.flags().stream()).toList();
  }

  /** The point's value of each of {@link #flags}. */
  List<String> values(int point) {
    return IntStream.range(0, axes.size())
        .boxed()
        .flatMap(axis -> axes.get(axis).steps().get(step(point, axis)).stream())
        .toList();
  }

  /** Names the point by its steps on the axes from {@code firstAxis} on. */
  String label(int point, int firstAxis) {
    return IntStream.range(firstAxis, axes.size())
        .mapToObj(axis -> axes.get(axis).name() + "=" + axes.get(axis).label(step(point, axis)))
        .collect(Collectors.joining(", "));
  }

  /** {@code command} with the point's values put in. */
  List<String> command(List<String> command, int point) {
    List<String> words = new ArrayList<>(command);
    List<String> flags = flags();
    List<String> values = values(point);
    for (int i = 0; i < flags.size(); i++) {
      String flag = flags.get(i);
      if (flag.equals(INPUT)) {
        words.add(values.get(i));
      } else {
        // Straight after the command's name, which is before any "--".
        words.add(1, (flag.contains(".") ? "-D" : "--") + flag + "=" + values.get(i));
      }
    }
    return words;
  }
}
