package io.girank.parse.rdf;

import io.girank.name.Names;
import io.girank.name.Span;
import io.girank.parse.text.SpanMaps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Selects predicates by full IRI, by one of DBpedia's usual prefixes or by local part. Remembers
 * its answers, since a file has few predicates; so each thread needs its own.
 */
public final class PredicateFilter {
  private static final int MOST_REMEMBERED = 100_000;
  private static final Map<String, String> PREFIXES =
      Map.of(
          "dbo:", "http://dbpedia.org/ontology/",
          "dbp:", "http://dbpedia.org/property/",
          "dbr:", "http://dbpedia.org/resource/",
          "dct:", "http://purl.org/dc/terms/",
          "foaf:", "http://xmlns.com/foaf/0.1/",
          "owl:", "http://www.w3.org/2002/07/owl#",
          "rdf:", "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "rdfs:", "http://www.w3.org/2000/01/rdf-schema#",
          "skos:", "http://www.w3.org/2004/02/skos/core#");

  private final Set<String> included;
  private final Set<String> excluded;
  private final Map<Span, Boolean> answers = SpanMaps.create();

  /** With nothing included, everything passes that is not excluded. */
  public PredicateFilter(List<String> included, List<String> excluded) {
    this.included = included.stream().map(PredicateFilter::expand).collect(Collectors.toSet());
    this.excluded = excluded.stream().map(PredicateFilter::expand).collect(Collectors.toSet());
  }

  public boolean passes(Span predicate) {
    if (included.isEmpty() && excluded.isEmpty()) {
      return true;
    }
    Boolean answer = answers.get(predicate);
    if (answer == null) {
      String iri = predicate.toString();
      answer = (included.isEmpty() || names(included, iri)) && !names(excluded, iri);
      if (answers.size() < MOST_REMEMBERED) {
        answers.put(Span.of(iri), answer);
      }
    }
    return answer;
  }

  private static boolean names(Set<String> names, String iri) {
    return names.contains(iri) || names.contains(Names.localPart(iri));
  }

  private static String expand(String name) {
    if (name.startsWith("<") && name.endsWith(">")) {
      return name.substring(1, name.length() - 1);
    }
    String prefix = name.substring(0, name.indexOf(':') + 1);
    return PREFIXES.getOrDefault(prefix, prefix) + name.substring(prefix.length());
  }
}
