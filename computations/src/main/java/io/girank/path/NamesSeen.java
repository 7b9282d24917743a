package io.girank.path;

import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.NameList;
import io.girank.engine.name.NamePattern;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import io.girank.path.query.PathQuery;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** Which of a query's names the readers saw, whether or not they kept the triple. */
public final class NamesSeen implements Mergeable<NamesSeen> {
  public static final Total<NamesSeen> OF_READERS = new Total<>("namesSeen", NamesSeen.class);

  static final int START = 0;
  static final int TARGET = 1;
  private static final int FIRST_PREDICATE = 2;
  private static final int MAX_TYPOS = 2;

  private final BitSet found = new BitSet();

  /** The input's predicates that resemble one that a reader missed. Empty text for an edge list. */
  private final TreeSet<String> similar = new TreeSet<>();

  void found(int name) {
    found.set(name);
  }

  void lookFor(List<NamePattern> wanted, NameList predicates) {
    Span view = new Span();
    for (int i = 0; i < wanted.size(); i++) {
      for (int seen = 0; seen < predicates.size() && !found.get(FIRST_PREDICATE + i); seen++) {
        Span predicate = predicates.get(seen, view);
        if (wanted.get(i).matches(predicate)) {
          found(FIRST_PREDICATE + i);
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

  /** Ends the job if the query names something that the input does not have. */
  void require(PathQuery query) {
    if (!query.start().isAny() && !found.get(START)) {
      throw unknownNode("start node " + query.start());
    }
    if (query.ending().target() != null && !found.get(TARGET)) {
      throw unknownNode("node " + query.ending().target());
    }
    List<NamePattern> predicates = query.namedPredicates();
    int missing = found.nextClearBit(FIRST_PREDICATE) - FIRST_PREDICATE;
    if (missing < predicates.size()) {
      NamePattern predicate = predicates.get(missing);
      throw new BadInputException(
          "The predicate " + predicate + " is not in the input; " + wayOut(predicate));
    }
  }

  private static BadInputException unknownNode(String which) {
    return new BadInputException("The " + which + " is not in the input; " + Names.HOW_TO_GIVE);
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
    found.or(other.found);
    similar.addAll(other.similar);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Wire.write(out, found.toLongArray());
    Wire.writeStrings(out, similar);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    found.clear();
    found.or(BitSet.valueOf(Wire.readLongs(in)));
    similar.clear();
    similar.addAll(Wire.readStrings(in));
  }
}
