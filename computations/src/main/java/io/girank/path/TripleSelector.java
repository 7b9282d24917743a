package io.girank.path;

import io.girank.engine.name.NameTable;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Sits in a reader, and passes on only what some query can use. A filter on a property is decided
 * here, so its triples become marks on nodes and their values never travel.
 */
public final class TripleSelector {
  private final QueryBatch batch;
  private final LinkPackets[] outboxes;
  private final NamesSeen namesSeen = new NamesSeen();
  private final NameTable predicates = new NameTable();
  private final List<PredicateUse> uses = new ArrayList<>();
  private final NamedNodes named;
  private final Span markedLiteral = new Span();

  /** Hands each packet, with the number of the block that it is for, to {@code receiver}. */
  public TripleSelector(QueryBatch batch, int blocks, ObjIntConsumer<Packet> receiver) {
    this.batch = batch;
    this.named = new NamedNodes(batch);
    this.outboxes = new LinkPackets[blocks];
    Arrays.setAll(outboxes, i -> new LinkPackets(blocks, packet -> receiver.accept(packet, i)));
  }

  /**
   * False if triples of this predicate can be skipped unread. Any may hold a node that is named.
   */
  public boolean wants(Span predicate) {
    if (!named.isEmpty()) {
      return true;
    }
    int forward = useOf(predicate);
    return !uses.get(forward).isIdle() || !uses.get(forward + 1).isIdle();
  }

  /** Takes a triple. A literal is in canonical N-Triples form. */
  public void triple(Span subject, Span predicate, Span object, boolean literal) {
    List<NamedNodes.Named> subjectNames = namesOf(subject);
    List<NamedNodes.Named> objectNames = literal ? List.of() : namesOf(object);
    int index = useOf(predicate);
    PredicateUse forward = uses.get(index);
    PredicateUse backward = uses.get(index + 1);
    if (!forward.isIdle() || !backward.isIdle()) {
      Span term = literal ? marked(object) : object;
      offer(subject, subjectNames, forward, term);
      offer(term, objectNames, backward, subject);
    }
  }

  /** Takes a node that may have no links, so that a query can name it. */
  public void notice(Span node) {
    namesOf(node);
  }

  /** Finds the queries that name this node, and marks it for them. */
  private List<NamedNodes.Named> namesOf(Span node) {
    List<NamedNodes.Named> names = named.find(node);
    for (int i = 0; i < names.size(); i++) {
      NamedNodes.Named name = names.get(i);
      namesSeen.found(name.query(), name.start());
      // A target is at distance 0 from itself even if no link leaves it.
      if (name.start() || name.query().query().start().isAny()) {
        outbox(node).mark(node, name.query().startMark());
      }
    }
    return names;
  }

  /** Sends what is left, and tells which of the queries' names were seen. */
  public NamesSeen finish() {
    for (LinkPackets outbox : outboxes) {
      outbox.flush();
    }
    namesSeen.lookFor(batch.namedPredicates(), predicates.names());
    return namesSeen;
  }

  private void offer(Span node, List<NamedNodes.Named> names, PredicateUse use, Span value) {
    for (int i = 0; i < use.filters.size(); i++) {
      PredicateUse.Filter filter = use.filters.get(i);
      if (filter.test().holds(value)) {
        outbox(node).mark(node, filter.mark());
      }
    }
    if (use.leads(names, value)) {
      outbox(node).link(node, use.number, use.label, value);
    }
  }

  private LinkPackets outbox(Span node) {
    return outboxes[LinkStore.blockOf(node, outboxes.length)];
  }

  private Span marked(Span literal) {
    byte[] room = ByteArrays.grow(markedLiteral.bytes(), literal.length() + 1);
    room[0] = Names.LITERAL;
    System.arraycopy(literal.bytes(), literal.start(), room, 1, literal.length());
    return markedLiteral.set(room, 0, literal.length() + 1);
  }

  /** The index of the predicate's forward use. The backward one follows it. */
  private int useOf(Span predicate) {
    int index = 2 * predicates.intern(predicate);
    if (index == uses.size()) {
      uses.add(new PredicateUse(batch, index, predicate, false));
      uses.add(new PredicateUse(batch, index + 1, predicate, true));
    }
    return index;
  }
}
