package io.girank.path;

import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.NameList;
import io.girank.engine.name.NamePattern;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.path.query.PathQuery;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** Which of the queries' names the readers saw, whether or not they kept the triple. */
public final class NamesSeen implements Mergeable<NamesSeen> {
  public static final Total<NamesSeen> OF_READERS = new Total<>("namesSeen", NamesSeen.class);

  private static final int MAX_TYPOS = 2;

  /** Two for each query: its start node and its target. */
  private final BitSet nodes = new BitSet();

  /** By place in {@link QueryBatch#namedPredicates}. */
  private final BitSet found = new BitSet();

  /** The input's predicates that resemble one that a reader missed. Empty text for an edge list. */
  private final TreeSet<String> similar = new TreeSet<>();

  void found(BatchQuery query, boolean start) {
    nodes.set(place(query, start));
  }

  private static int place(BatchQuery query, boolean start) {
    return 2 * query.startMark() + (start ? 0 : 1);
  }

  void lookFor(List<NamePattern> wanted, NameList predicates) {
    Span view = new Span();
    for (int i = 0; i < wanted.size(); i++) {
      for (int seen = 0; seen < predicates.size() && !found.get(i); seen++) {
        Span predicate = predicates.get(seen, view);
        if (wanted.get(i).matches(predicate)) {
          found.set(i);
        } else if (predicate.length() == 0
            || typos(wanted.get(i), predicate.toString()) <= MAX_TYPOS) {
          similar.add(predicate.toString());
        }
      }
    }
  }

  private static int typos(NamePattern wanted, String predicate) {
    return Names.distance(wanted.localPart(), Names.localPart(predicate));
  }

  /** Ends the job if a query names something that the input does not have. */
  void require(QueryBatch batch) {
    List<NamePattern> predicates = batch.namedPredicates();
    batch.queries().forEach(query -> requireNames(query, predicates));
  }

  private void requireNames(BatchQuery query, List<NamePattern> predicates) {
    PathQuery path = query.query();
    if (!path.start().isAny() && !nodes.get(place(query, true))) {
      throw missing(query, "start node " + path.start(), Names.HOW_TO_GIVE);
    }
    if (path.ending().target() != null && !nodes.get(place(query, false))) {
      throw missing(query, "node " + path.ending().target(), Names.HOW_TO_GIVE);
    }
    for (NamePattern predicate : path.namedPredicates()) {
      if (!found.get(predicates.indexOf(predicate))) {
        throw missing(query, "predicate " + predicate, wayOut(predicate));
      }
    }
  }

  private static BadInputException missing(BatchQuery query, String what, String remedy) {
    String sentence = "The " + what + " is not in the input; " + remedy;
    return new BadInputException(BatchQuery.naming(query.line(), sentence));
  }

  private String wayOut(NamePattern predicate) {
    if (similar.contains("")) {
      return "the links of an edge list have no name, so write * for them.";
    }
    return similar.stream()
        .filter(other -> typos(predicate, other) <= MAX_TYPOS)
        .min(Comparator.comparingInt(other -> typos(predicate, other)))
        .map(other -> "did you mean <" + other + ">?")
        .orElse("give its local part or its <full IRI>, or write * for any.");
  }

  @Override
  public void add(NamesSeen other) {
    nodes.or(other.nodes);
    found.or(other.found);
    similar.addAll(other.similar);
  }
}
