package io.girank.path;

import static io.girank.path.Graphs.complete;
import static io.girank.path.Graphs.link;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries with far more paths than could be listed. */
class GrowthTest {
  @Test
  void countsAreExactBeyondALongAndListNoPath() {
    Simulation run = new Simulation(complete(10), "n0 :: p (40).count()", Cycles.ALLOW, 3, 1);
    assertThat(run.lines()).containsExactly("1" + "0".repeat(40));
    assertThat(run.mostSent()).isLessThanOrEqualTo(30);
  }

  @Test
  void sumsWeighEachValueByItsPaths() {
    List<Triple> graph = complete(10);
    graph.addAll(Graphs.turtle(":n1 :v 1 . :n2 :v 2.5 ."));
    assertThat(Graphs.answer(graph, "n0 :: p (31) > v.sum()")).isEqualTo("35" + "0".repeat(29));
    assertThat(Graphs.answer(graph, "n0 :: p (31) > v.avg()")).isEqualTo("1.75");
  }

  @Test
  void theCapNamesTheStepThatGrewAndTheWayOut() {
    assertThatThrownBy(() -> new Simulation(complete(10), "n0 :: p > p (9)", Cycles.ALLOW, 3, 900))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("step 2, \"p (9)\"", "900 at hop 2", ".count()", "--max-paths");
  }

  @Test
  void theCapHoldsForManySearchesButNotForOne() {
    assertThat(new Simulation(complete(10), "n0 :: p (*)", Cycles.ALLOW, 3, 1).lines()).hasSize(9);
    assertThatThrownBy(
            () -> new Simulation(complete(10), "* :: p (*).count()", Cycles.ALLOW, 3, 50))
        .hasMessageContaining("start from fewer nodes");
  }

  @Test
  void aLimitPrunesWhileTheQueryRuns() {
    String stay = "n0" + " p n0".repeat(29);
    assertThat(Graphs.answer(complete(10), "* :: p (30) [equals(n9)].limit(2)"))
        .isEqualTo(stay + " p n9; " + stay.substring(0, stay.length() - 1) + "1 p n9");
    assertThat(Graphs.brief(Simulation.of(complete(10), "n0 :: p (9).limit(1)", Cycles.FORBID)))
        .isEqualTo("n0 p n1 p n2 p n3 p n4 p n5 p n6 p n7 p n8 p n9");
  }

  @ParameterizedTest
  @EnumSource(Cycles.class)
  void aLimitWidensUntilItsRowsAreCertain(Cycles cycles) {
    List<Triple> graph = new ArrayList<>();
    for (int i = 1000; i < 5000; i++) {
      graph.add(link("a" + i, "p", "b" + i));
    }
    graph.addAll(Graphs.turtle(":b1000 :q :c . :b4998 :q :c . :b4999 :q :c ."));
    assertThat(Graphs.brief(Simulation.of(graph, "* :: p > q.limit(2)", cycles)))
        .isEqualTo("a1000 p b1000 q c; a4998 p b4998 q c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n0 :: p (*).distance(n2)", "* :: p (*).distance(n2)"})
  void distanceStopsAtTheTarget(String query) {
    List<Triple> ring = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      ring.add(link("n" + i, "p", "n" + (i + 1) % 40));
      ring.add(link("n" + i, "p", i == 0 ? "n1" : "n2"));
    }
    Simulation run = Simulation.of(ring, query, Cycles.ALLOW);
    assertThat(Graphs.brief(run)).endsWith("2 n0 p n1 p n2");
    assertThat(run.supersteps()).isLessThanOrEqualTo(5);
  }

  @Test
  void queriesShareTheirSupersteps() {
    String longest = "n0 :: p (6).count()";
    Map<Integer, String> queries = Map.of(1, "n1 :: p (4).count()", 2, longest, 3, "n2 :: p");
    assertThat(new Simulation(complete(10), queries, Cycles.ALLOW, 3, 1000).supersteps())
        .isEqualTo(Simulation.of(complete(10), longest, Cycles.ALLOW).supersteps());
  }

  @Test
  void linksKeptForAnotherQueryDoNotCountTowardsTheCap() {
    Map<Integer, String> queries = Map.of(1, "* :: p [equals(n1)]", 2, "* :: p.count()");
    assertThat(new Simulation(complete(10), queries, Cycles.ALLOW, 1, 50).lines())
        .hasSize(11)
        .endsWith("2\t100");
  }

  @Test
  void theQueryThatPassesTheCapIsNamed() {
    Map<Integer, String> queries = Map.of(1, "n0 :: p", 4, "n0 :: p (9)");
    assertThatThrownBy(() -> new Simulation(complete(10), queries, Cycles.ALLOW, 3, 900))
        .hasMessageStartingWith("Query on line 4: In step 1");
  }
}
