package io.girank.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import io.girank.engine.name.NameHash;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.graph.GraphFactory;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Seeded random queries on random graphs. Jena ARQ gives the rows, and JGraphT the shortest paths.
 */
class OracleTest {
  static final int NODES = 8;
  private static final int SEEDS = 150;

  private record Arc(String from, String label, String to) {}

  private final Map<List<Object>, String> shortestPaths = new HashMap<>();
  private Random random;
  private List<Triple> triples;
  private Graph graph;
  private int nonEmpty;

  @ParameterizedTest
  @CsvSource({"false, ALLOW", "false, MIXED", "false, FORBID", "true, ALLOW"})
  void pathsAndTheirEndingsAgree(boolean searches, Cycles cycles) {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomQuery query = prepare(seed, searches, cycles, false);
      List<String> paths =
          select("*", query).stream()
              .flatMap(row -> lines(query, row).stream())
              .distinct()
              .sorted()
              .toList();
      List<String> nodes = paths.stream().map(OracleTest::lastNode).distinct().sorted().toList();
      int limit = 1 + random.nextInt(6);
      nonEmpty += paths.isEmpty() ? 0 : 1;
      check(query, "", cycles, paths);
      check(query, ".count()", cycles, List.of(Integer.toString(paths.size())));
      check(query, ".limit(" + limit + ")", cycles, paths.stream().limit(limit).toList());
      check(query, ".nodes()", cycles, nodes);
      if (query.hops.size() > 1 || !query.path.toString().matches(".*\\(\\*\\d?\\).*")) {
        check(query, ".distance(n1)", cycles, distances(paths));
      }
    }
    assertThat(nonEmpty).isGreaterThan(SEEDS / 4);
  }

  @ParameterizedTest
  @CsvSource({"false, ALLOW", "false, MIXED", "false, FORBID", "true, ALLOW"})
  void aggregatesAgree(boolean searches, Cycles cycles) {
    for (int seed = SEEDS; seed < SEEDS + 60; seed++) {
      RandomQuery query = prepare(seed, searches, cycles, true);
      List<RandomQuery.Form> forms = query.hops.stream().map(RandomQuery.Hop::form).toList();
      if (forms.contains(RandomQuery.Form.RANGE)
          || Collections.frequency(forms, RandomQuery.Form.SEARCH) > 1) {
        continue; // SPARQL's rows are not one for each path there.
      }
      String function = List.of("sum", "avg", "min", "max").get(seed % 4);
      Binding row =
          select("(COUNT(*) AS ?rows) (" + function + "(?n" + query.hops.size() + ") AS ?x)", query)
              .get(0);
      List<String> lines = run(query, "." + function + "()", cycles);
      if (number(row.get("rows")) == 0) {
        assertThat(lines).isEqualTo(function.equals("sum") ? List.of("0") : List.of());
      } else {
        nonEmpty++;
        assertThat(Double.parseDouble(lines.get(0)))
            .as("%s.%s()", query.path, function)
            .isCloseTo(number(row.get("x")), within(1e-12));
      }
    }
    assertThat(nonEmpty).isGreaterThan(10);
  }

  /** The fixed numbers of hops are checked against Jena above. */
  @ParameterizedTest
  @EnumSource(Cycles.class)
  void aRangeHasThePathsOfEachOfItsLengths(Cycles cycles) {
    for (int seed = 0; seed < 10; seed++) {
      prepare(seed, false, cycles, false);
      String query = "* :: (p | ^q) (%s) > q (%s)";
      SortedSet<String> paths = new TreeSet<>();
      for (List<Integer> hops : Lists.cartesianProduct(List.of(2, 3), List.of(1, 2))) {
        paths.addAll(Simulation.of(triples, query.formatted(hops.toArray()), cycles).lines());
      }
      String ranges = query.formatted("2..3", "1..2");
      nonEmpty += paths.size();
      assertThat(Simulation.of(triples, ranges, cycles).lines()).isEqualTo(List.copyOf(paths));
      assertThat(Simulation.of(triples, ranges + ".count()", cycles).lines())
          .containsExactly("" + paths.size());
    }
    assertThat(nonEmpty).isGreaterThan(50);
  }

  @Test
  void distancesAgreeWithBreadthFirstSearch() {
    for (int seed = 0; seed < SEEDS; seed++) {
      prepare(seed, false, Cycles.ALLOW, false);
      String target = Graphs.BASE + "n1";
      List<String> paths = new ArrayList<>(List.of(target));
      for (int node = 0; node < NODES; node++) {
        String start = Graphs.BASE + "n" + node;
        String path = node == 1 ? "" : shortest(List.of("p", "^q"), start, target);
        paths.add(start + path);
      }
      assertThat(Simulation.of(triples, "* :: (p | ^q) (*).distance(n1)", Cycles.ALLOW).lines())
          .isEqualTo(distances(paths));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, ALLOW", "false, MIXED", "true, FORBID", "true, ALLOW"})
  void eachOfManyQueriesGivesTheRowsThatItGivesAlone(boolean searches, Cycles cycles) {
    List<String> endings =
        List.of("", ".count()", ".limit(3)", ".nodes()", ".distance(n1)", ".sum()");
    for (int seed = 0; seed < 12; seed++) {
      prepare(seed, searches, cycles, false);
      Map<Integer, String> queries = new HashMap<>();
      List<String> alone = new ArrayList<>();
      // Few queries keep different triples, and many have to wait their turn.
      for (int i = 0; i < (seed % 4 == 0 ? BatchProgress.AT_ONCE + 8 : 3); i++) {
        int line = 7 + 3 * i;
        String ending = endings.get(random.nextInt(endings.size()));
        RandomQuery query = new RandomQuery(random, searches, cycles, ending.equals(".sum()"));
        queries.put(line, query.path + ending);
        run(query, ending, cycles).forEach(row -> alone.add(line + "\t" + row));
      }
      nonEmpty += alone.size();
      assertThat(new Simulation(triples, queries, cycles, 3, 1_000_000).lines())
          .as("%s", queries)
          .isEqualTo(alone);
    }
    assertThat(nonEmpty).isGreaterThan(100);
  }

  private RandomQuery prepare(int seed, boolean searches, Cycles cycles, boolean endInNumbers) {
    random = new Random(NameHash.mix(seed));
    triples = new ArrayList<>();
    shortestPaths.clear();
    // Each node and predicate occurs, and some triples repeat.
    for (int i = 0; i < 2 * NODES + 6; i++) {
      String subject = "n" + (i < NODES ? i : random.nextInt(NODES));
      triples.add(Graphs.link(subject, i % 3 == 0 ? "q" : "p", "n" + random.nextInt(NODES)));
      if (i % 3 == 0) {
        Node age = NodeFactory.createLiteralDT("" + random.nextInt(12), XSDDatatype.XSDinteger);
        triples.add(Triple.create(Graphs.iri(subject), Graphs.iri("age"), age));
      }
    }
    Collections.shuffle(triples, random);
    graph = GraphFactory.createDefaultGraph();
    triples.forEach(graph::add);
    return new RandomQuery(random, searches, cycles, endInNumbers);
  }

  private List<Binding> select(String what, RandomQuery query) {
    String text = "PREFIX : <" + Graphs.BASE + "> SELECT " + what + " { " + query.sparql + "}";
    try (QueryExec execution = QueryExec.graph(graph).query(text).build()) {
      return execution.select().stream().toList();
    }
  }

  private List<String> run(RandomQuery query, String ending, Cycles cycles) {
    return new Simulation(triples, query.path + ending, cycles, 1 + random.nextInt(4), 1_000_000)
        .lines();
  }

  private void check(RandomQuery query, String ending, Cycles cycles, List<String> expected) {
    assertThat(run(query, ending, cycles)).as("%s%s", query.path, ending).isEqualTo(expected);
  }

  /** The paths through a row's nodes. */
  private List<String> lines(RandomQuery query, Binding row) {
    List<List<String>> parts = new ArrayList<>(List.of(List.of(Simulation.text(row.get("n0")))));
    for (int i = 1; i <= query.hops.size(); i++) {
      RandomQuery.Hop hop = query.hops.get(i - 1);
      String from = Simulation.text(row.get("n" + (i - 1)));
      String to = Simulation.text(row.get("n" + i));
      parts.add(
          switch (hop.form()) {
            case LINK -> List.of("\t" + row.get("l" + i).getLiteralLexicalForm() + "\t" + to);
            case SEARCH -> List.of(shortest(hop.predicates(), from, to));
            case RANGE -> walks(arcs(hop.predicates()), from, to, hop.least(), hop.most());
          });
    }
    return Lists.cartesianProduct(parts).stream().map(path -> String.join("", path)).toList();
  }

  /** All walks of so many links, without their start. */
  private static List<String> walks(
      DirectedPseudograph<String, Arc> arcs, String from, String to, int least, int most) {
    return new AllDirectedPaths<>(arcs)
        .getAllPaths(from, to, false, most).stream()
            .filter(path -> path.getLength() >= least)
            .map(
                path ->
                    path.getEdgeList().stream()
                        .map(arc -> "\t" + arc.label + "\t" + arc.to)
                        .collect(Collectors.joining()))
            .toList();
  }

  /**
   * The first by name of all shortest paths with a link, without its start. Empty if there is none.
   */
  private String shortest(List<String> predicates, String from, String to) {
    return shortestPaths.computeIfAbsent(
        List.of(predicates, from, to),
        key -> {
          DirectedPseudograph<String, Arc> arcs = arcs(predicates);
          int length =
              arcs.outgoingEdgesOf(from).stream()
                  .map(first -> BFSShortestPath.findPathBetween(arcs, first.to, to))
                  .filter(Objects::nonNull)
                  .mapToInt(rest -> 1 + rest.getLength())
                  .min()
                  .orElse(0);
          return length == 0 ? "" : Collections.min(walks(arcs, from, to, length, length));
        });
  }

  private DirectedPseudograph<String, Arc> arcs(List<String> predicates) {
    DirectedPseudograph<String, Arc> arcs = new DirectedPseudograph<>(null, null, false);
    for (Triple triple : triples) {
      String subject = Simulation.text(triple.getSubject());
      String object = Simulation.text(triple.getObject());
      String predicate = triple.getPredicate().getURI();
      String local = predicate.substring(Graphs.BASE.length());
      arcs.addVertex(subject);
      arcs.addVertex(object);
      if (predicates.contains(local) || predicates.contains("*")) {
        arcs.addEdge(subject, object, new Arc(subject, predicate, object));
      }
      if (predicates.contains("^" + local) || predicates.contains("^*")) {
        arcs.addEdge(object, subject, new Arc(object, "^" + predicate, subject));
      }
    }
    return arcs;
  }

  /** For each start, the first of the shortest among {@code paths} that end at n1. */
  private static List<String> distances(List<String> paths) {
    Set<String> starts = new HashSet<>();
    return paths.stream()
        .filter(path -> lastNode(path).equals(Graphs.BASE + "n1"))
        .sorted(Comparator.comparingInt(OracleTest::length).thenComparing(path -> path))
        .filter(path -> starts.add(path.split("\t")[0]))
        .map(path -> length(path) + "\t" + path)
        .toList();
  }

  private static int length(String path) {
    return path.split("\t").length / 2;
  }

  private static String lastNode(String path) {
    return path.substring(path.lastIndexOf('\t') + 1);
  }

  private static double number(Node literal) {
    return Double.parseDouble(literal.getLiteralLexicalForm());
  }
}
