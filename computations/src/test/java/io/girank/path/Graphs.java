package io.girank.path;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;

/** Small graphs, and answers in a form that can be read. */
final class Graphs {
  static final String BASE = "http://example.org/";

  private Graphs() {}

  static List<Triple> social() {
    Path file = Path.of(System.getProperty("project.root"), "examples", "social.nt");
    return RDFParser.source(file).toGraph().find().toList();
  }

  static List<Triple> turtle(String text) {
    return RDFParser.fromString("@prefix : <" + BASE + "> . " + text, Lang.TURTLE)
        .toGraph()
        .find()
        .toList();
  }

  static Node iri(String local) {
    return NodeFactory.createURI(BASE + local);
  }

  static Triple link(String subject, String predicate, String object) {
    return Triple.create(iri(subject), iri(predicate), iri(object));
  }

  /** Links by {@code p} from each of n0, n1 and so on to each, itself included. */
  static List<Triple> complete(int nodes) {
    return IntStream.range(0, nodes * nodes)
        .mapToObj(i -> link("n" + i / nodes, "p", "n" + i % nodes))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Without namespaces and datatypes, with spaces between fields and semicolons between lines. */
  static String brief(Simulation run) {
    return String.join("; ", run.lines())
        .replaceAll("\\^\\^<[^>]*>|http://example.org/|http://xmlns.com/foaf/0.1/", "")
        .replace('\t', ' ');
  }

  static String answer(List<Triple> triples, String query) {
    return brief(Simulation.of(triples, query, Cycles.ALLOW));
  }
}
