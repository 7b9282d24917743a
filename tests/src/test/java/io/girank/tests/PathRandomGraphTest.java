package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole jobs on seeded graphs, cut into many splits and blocks, against Jena ARQ. */
class PathRandomGraphTest {
  private static final String BASE = "http://example.org/";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          1 ==> allow ==> * :: p [age = min(20)] > age ==> ?a (:p AS ?p) ?b (:age AS ?q) ?c { ?a :p ?b . ?b :age ?c FILTER EXISTS { ?b :age ?v FILTER(?v >= 20) } }
          2 ==> forbid ==> * :: q > *.limit(25) ==> ?a (:q AS ?p) ?b ?q ?c { ?a :q ?b . ?b ?q ?c FILTER(?a != ?b && ?b != ?c && ?a != ?c) }
          3 ==> mixed ==> * :: p > (p | q).count() ==> (COUNT(*) AS ?n) { ?a :p ?b . ?b ?q ?c FILTER(?q IN (:p, :q) && ?a != ?b && ?b != ?c && (?a != ?c || ?q = :q)) }
          4 ==> allow ==> * :: ^q > p (2) > age.sum() ==> (SUM(?v) AS ?n) { ?a ^:q/:p/:p/:age ?v }
          5 ==> allow ==> n1 :: (p | ^q) (*) > age [max(30)].nodes() ==> DISTINCT ?v { :n1 (:p|^:q)+ ?b . ?b :age ?v FILTER(?b != :n1 && ?v <= 30) }
          6 ==> allow ==> * :: p (*2).count() ==> (COUNT(*) AS ?n) { SELECT DISTINCT ?a ?b { ?a :p|:p/:p ?b FILTER(?a != ?b) } }
          7 ==> allow ==> * :: q (+).count() ==> (COUNT(*) AS ?n) { ?a :q+ ?b }
          8 ==> allow ==> * :: p (2..4) > age.sum() ==> (SUM(?v) AS ?n) { ?a (:p/:p|:p/:p/:p|:p/:p/:p/:p)/:age ?v }
          """)
  void jobsAgreeWithSparql(int seed, String cycles, String query, String select) {
    String triples = triples(new Random(seed));
    List<String> expected = rows(RDFParser.fromString(triples, Lang.NT).toGraph(), select);
    Run run =
        girank(
            "path",
            query,
            Inputs.file(folder, triples),
            "--cycles",
            cycles,
            "--split-size",
            "8k",
            "--blocks",
            seed);
    assertThat(run.ok().out().lines())
        .isNotEmpty()
        .containsExactlyElementsOf(query.contains("limit") ? expected.subList(0, 25) : expected);
  }

  /** Among 30 nodes, so that many triples come twice, in different splits. */
  private static String triples(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 400; i++) {
      String predicate = List.of("p", "p", "q", "age").get(random.nextInt(4));
      String object =
          predicate.equals("age")
              ? "\"" + random.nextInt(40) + "\"^^<http://www.w3.org/2001/XMLSchema#integer>"
              : "<" + BASE + "n" + random.nextInt(30) + ">";
      text.append(
          "<%sn%s> <%s%s> %s .\n".formatted(BASE, random.nextInt(30), BASE, predicate, object));
    }
    return text.toString();
  }

  private static List<String> rows(Graph graph, String select) {
    try (QueryExec execution =
        QueryExec.graph(graph).query("PREFIX : <" + BASE + "> SELECT " + select).build()) {
      RowSet rows = execution.select();
      return rows.stream()
          .map(
              row ->
                  rows.getResultVars().stream()
                      .map(name -> field(row.get(name), name.getVarName().equals("n")))
                      .collect(Collectors.joining("\t")))
          .sorted()
          .toList();
    }
  }

  private static String field(Node node, boolean aggregate) {
    if (node.isURI()) {
      return node.getURI();
    }
    return aggregate ? node.getLiteralLexicalForm() : NodeFmtLib.strNT(node);
  }
}
