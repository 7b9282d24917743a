package io.girank.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import io.girank.program.Extreme;
import io.girank.program.InMemory;
import io.girank.program.Link;
import io.girank.program.Node;
import io.girank.program.Real;
import io.girank.program.Step;
import io.girank.program.Sum;
import io.girank.program.VertexProgram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API as a user meets it, from outside its package. */
class VertexProgramTest {
  private static InMemory onChain(Class<? extends VertexProgram> program, int links) {
    InMemory run = InMemory.of(program);
    IntStream.range(0, links).forEach(i -> run.link("n" + i, "n" + (i + 1), 2));
    return run;
  }

  static final class Distance extends VertexProgram {
    static int runs;
    private final String from = nodeSetting("from");
    private final Real distance = column("distance").initially(Double.POSITIVE_INFINITY);

    Distance() {
      step("relax", this::relax).changesOnly();
    }

    @Override
    public void start(Node node) {
      if (node.name().equals(from)) {
        node.set(distance, 0);
      }
    }

    private void relax(Node node) {
      runs++;
      for (Link link : node.in()) {
        node.set(distance, Math.min(node.get(distance), link.get(distance) + link.weight()));
      }
    }
  }

  @Test
  void aStepOnChangesRunsOnlyWhereSomethingChanged() {
    Distance.runs = 0;
    InMemory.Values values = onChain(Distance.class, 500).set("from", "n100").run();
    assertThat(values.number("distance", "n500")).isEqualTo(800);
    assertThat(values.number("distance", "n99")).isInfinite();
    assertThat(values.iterations()).isEqualTo(400);
    assertThat(Distance.runs).isEqualTo(400);
  }

  static final class Steps extends VertexProgram {
    private final Real value = column("value");
    private final Extreme least = min();
    private final Step twice = step("twice", node -> node.set(value, 2 * node.get(value)));
    private final Step more = step("more", this::more);
    private final List<Double> minima = new ArrayList<>();

    @Override
    public void prepare() {
      value.initially(nodes());
    }

    @Override
    public void start(Node node) {
      node.set(value, node.get(value) - 2 + node.outDegree());
    }

    private void more(Node node) {
      node.set(value, node.get(value) + 1);
      least.offer(node.get(value));
    }

    @Override
    public Step next(Step last) {
      if (last == more) {
        minima.add(least.value());
      }
      return last == twice ? more : twice;
    }

    @Override
    public double residual() {
      return Math.pow(0.01, minima.get(minima.size() - 1));
    }

    @Override
    public void finish(Node node) {
      node.set(value, node.get(value) + 100 * minima.size());
    }
  }

  @Test
  void anIterationIsARoundOfStepsAndNodesSeeTheMastersFields() {
    InMemory.Values values = onChain(Steps.class, 1).run();
    assertThat(values.iterations()).isEqualTo(3);
    assertThat(values.converged()).isTrue();
    assertThat(values.number("value", "n0")).isEqualTo(315);
    assertThat(onChain(Steps.class, 1).iterations(5).run().number("value", "n1")).isEqualTo(531);
  }

  static final class Faulty extends VertexProgram {
    private final String fault = setting("fault", "");
    private final int count = setting("count", 1);
    private final Real own = column(fault.equals("name") ? "rank" : "own").local();
    private final Real shared = column("shared");

    @Override
    public void start(Node node) {
      if (fault.equals("start")) {
        node.in().sum(shared);
      }
    }

    @Override
    public void update(Node node) {
      switch (fault) {
        case "local" -> node.in().sum(own);
        case "out" -> node.out().sum(shared);
        case "each" -> node.both().iterator();
        case "late" -> column("late");
        case "first" -> own.initially(2);
        case "divide" -> node.set(own, count / node.outDegree());
        default -> node.set(own, node.get(own) + 1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "start | no neighbour has a value in start()",
        "local | own cannot be read through in()",
        "out | overOutLinks()",
        "each | cannot be read through both()",
        "late | declared in fields",
        "first | in its declaration or in prepare()",
        "name |  'rank' cannot name a column",
        "divide | / by zero, in the step update of the node 'n1'"
      })
  void aFaultIsReportedWithTheProgramsOwnLine(String fault, String words) {
    assertThatThrownBy(onChain(Faulty.class, 1).set("fault", fault)::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching("VertexProgramTest\\.java:\\d+: .*")
        .hasMessageContaining(words);
  }

  @Test
  void aProgramThatNeverSettlesIsStopped() {
    InMemory.Values values = onChain(Faulty.class, 1).run();
    assertThat(values.converged()).isFalse();
    assertThat(values.number("own", "n0")).isEqualTo(1000);
  }

  /** Passes a mark along the links, and keeps only how many steps it has taken. */
  static final class Marks extends VertexProgram {
    private final String fault = setting("fault", "");
    private final double limit = setting("limit", Double.POSITIVE_INFINITY);
    private final Real a = column("a");
    private final Real b = column("b");
    private final Sum marked = sum();
    private final Step pass = step("pass", this::pass).changesOnly();
    private final Step rest = step("rest", node -> {}).changesOnly();
    private final SortedMap<Character, Short> downwards = new TreeMap<>(Comparator.reverseOrder());
    private Real target = a;
    private int marks;

    @Override
    public void prepare() {
      downwards.putAll(Map.of('a', (short) 1, 'z', (short) 26));
      target = fault.equals("swap") ? b : a;
    }

    @Override
    public void start(Node node) {
      if (node.inDegree() == 0) {
        node.markChanged();
      }
    }

    private void pass(Node node) {
      node.markChanged();
      marked.add(1);
      marks += fault.equals("count") ? 1 : 0;
    }

    @Override
    public Step next(Step last) {
      marks += (int) marked.value();
      return last == Step.START || marked.value() > 0
          ? pass
          : fault.equals("spin") ? rest : Step.STOP;
    }

    @Override
    public void finish(Node node) {
      node.set(target, Math.min(limit, marks));
      node.set(b, downwards.get(downwards.firstKey()));
    }
  }

  @Test
  void aProgramThatChoosesItsStepsGoesOnThoughNoValueChanges() {
    InMemory.Values values = onChain(Marks.class, 7).run();
    assertThat(values.number("a", "n0")).isEqualTo(7);
    assertThat(values.number("b", "n0")).isEqualTo(26);
  }

  @Test
  void stepsThatRunOnNoNodeCountTowardsTheBound() {
    assertThat(onChain(Marks.class, 2).set("fault", "spin").run().iterations()).isEqualTo(1000);
  }

  @Test
  void aChangeThatOthersWouldNotSeeIsRefused() {
    assertThatThrownBy(onChain(Marks.class, 2).set("fault", "swap")::run)
        .hasMessageContaining("pointed at another column");
    assertThatThrownBy(onChain(Marks.class, 2).set("fault", "count")::run)
        .hasMessageContaining("changed one of the program's fields");
  }

  static final class Unsendable extends VertexProgram {
    final Random random = new Random();

    @Override
    public void start(Node node) {}
  }

  @Test
  void whatCannotWorkIsRefusedBeforeTheRun() {
    assertThatThrownBy(onChain(Faulty.class, 1).set("cuont", 1)::run)
        .hasMessageContaining("no setting 'cuont'; it has count, fault");
    assertThatThrownBy(onChain(Faulty.class, 1).set("count", 0.5)::run)
        .hasMessageContaining("count must be a whole number");
    assertThatThrownBy(onChain(Distance.class, 1)::run).hasMessageContaining("--set from=NAME");
    assertThatThrownBy(onChain(Distance.class, 1).set("from", "x")::run)
        .hasMessageContaining("no node 'x'");
    assertThatThrownBy(onChain(Unsendable.class, 1)::run)
        .hasMessageContainingAll("random", "transient");
  }
}
