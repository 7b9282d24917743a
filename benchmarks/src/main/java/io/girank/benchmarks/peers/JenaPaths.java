package io.girank.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;

/** Loads N-Triples into Jena's in-memory graph, with term checking off, and answers one query. */
public final class JenaPaths {
  private JenaPaths() {}

  /** Arguments: {@code FILE FOLDER SPARQL}, or {@code FILE FOLDER START PREDICATE DEPTH}. */
  public static void main(String[] args) throws IOException {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    RDFParser.source(Path.of(args[0])).forceLang(Lang.NTRIPLES).checking(false).parse(graph);
    List<String> lines =
        args.length == 3
            ? select(graph, args[2])
            : List.of(String.valueOf(reach(graph, args[2], args[3], Integer.parseInt(args[4]))));
    Files.write(Files.createDirectory(Path.of(args[1])).resolve("part-0"), lines);
  }

  private static List<String> select(Graph graph, String sparql) {
    try (QueryExec query = QueryExec.graph(graph).query(sparql).build()) {
      RowSet rows = query.select();
      return rows.stream()
          .map(
              row ->
                  rows.getResultVars().stream()
                      .map(row::get)
                      .map(node -> node.isURI() ? node.getURI() : node.getLiteralLexicalForm())
                      .collect(Collectors.joining("\t")))
          .toList();
    }
  }

  /** SPARQL has no bounded search that visits a node once, so this one uses the graph's API. */
  private static int reach(Graph graph, String start, String predicate, int depth) {
    Node step = NodeFactory.createURI(predicate);
    List<Node> frontier = List.of(NodeFactory.createURI(start));
    Set<Node> seen = new HashSet<>(frontier);
    for (int hop = 0; hop < depth; hop++) {
      List<Node> next = new ArrayList<>();
      for (Node node : frontier) {
        graph.stream(node, step, Node.ANY)
            .map(Triple::getObject)
            .filter(seen::add)
            .forEach(next::add);
      }
      frontier = next;
    }
    return seen.size() - 1;
  }
}
