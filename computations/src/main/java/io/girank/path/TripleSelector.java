package io.girank.path;

import io.girank.engine.name.NamePattern;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.path.query.Choice;
import io.girank.path.query.PathQuery;
import io.girank.path.query.PropertyTest;
import io.girank.path.query.Step;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sits in a reader, and passes on only what the query can use. A filter on a property is decided
 * here, so its triples become marks on nodes and their values never travel.
 */
public final class TripleSelector {
  private final PathQuery query;
  private final LinkPackets[] outboxes;
  private final NamesSeen namesSeen = new NamesSeen();
  private final NameTable predicates = new NameTable();
  private final List<Use> uses = new ArrayList<>();
  private final @Nullable NamePattern start;
  private final @Nullable NamePattern target;
  private final boolean anyStepBackwards;
  private final Span markedLiteral = new Span();

  /**
   * What one predicate is good for in one direction.
   *
   * @param number the label's number in this reader
   */
  private record Use(int number, Span label, IntArrayList steps, IntArrayList properties) {
    boolean isIdle() {
      return steps.isEmpty() && properties.isEmpty();
    }
  }

  /** Hands each packet, with the number of the block that it is for, to {@code receiver}. */
  public TripleSelector(PathQuery query, int blocks, ObjIntConsumer<Packet> receiver) {
    this.query = query;
    this.start = query.start().isAny() ? null : query.start();
    this.target = query.ending().target();
    this.anyStepBackwards =
        query.steps().stream().anyMatch(step -> !step.predicates().backward().isEmpty());
    this.outboxes = new LinkPackets[blocks];
    Arrays.setAll(outboxes, i -> new LinkPackets(blocks, packet -> receiver.accept(packet, i)));
  }

  /**
   * False if triples of this predicate can be skipped unread. Any may hold a node that is named.
   */
  public boolean wants(Span predicate) {
    if (start != null || target != null) {
      return true;
    }
    int forward = useOf(predicate);
    return !uses.get(forward).isIdle() || !uses.get(forward + 1).isIdle();
  }

  /** Takes a triple. A literal is in canonical N-Triples form. */
  public void triple(Span subject, Span predicate, Span object, boolean literal) {
    notice(subject);
    if (!literal) {
      notice(object);
    }
    int index = useOf(predicate);
    Use forward = uses.get(index);
    Use backward = uses.get(index + 1);
    if (!forward.isIdle() || !backward.isIdle()) {
      Span term = literal ? marked(object) : object;
      offer(subject, forward, term);
      offer(term, backward, subject);
    }
  }

  /** Takes a node that may have no links, so that the query can name it. */
  public void notice(Span node) {
    if (start != null && start.matches(node)) {
      namesSeen.found(NamesSeen.START);
      outbox(node).mark(node, LinkStore.START);
    }
    if (target != null && target.matches(node)) {
      namesSeen.found(NamesSeen.TARGET);
      if (start == null) {
        // It is at distance 0 from itself even if no link leaves it.
        outbox(node).mark(node, LinkStore.START);
      }
    }
  }

  /** Sends what is left, and tells which of the query's names were seen. */
  public NamesSeen finish() {
    for (LinkPackets outbox : outboxes) {
      outbox.flush();
    }
    namesSeen.lookFor(query.namedPredicates(), predicates.names());
    return namesSeen;
  }

  private void offer(Span node, Use use, Span value) {
    for (int i = 0; i < use.properties.size(); i++) {
      int property = use.properties.getInt(i);
      if (query.properties().get(property).test().holds(value)) {
        outbox(node).mark(node, property + 1);
      }
    }
    for (int i = 0; i < use.steps.size(); i++) {
      if (canTake(use.steps.getInt(i), node, value)) {
        outbox(node).link(node, use.number, use.label, value);
        return;
      }
    }
  }

  /** False only if the step can never lead to an answer along this link. */
  private boolean canTake(int index, Span from, Span to) {
    if (Names.isLiteral(to) && !anyStepBackwards && index < query.steps().size() - 1) {
      return false;
    }
    Step step = query.steps().get(index);
    return step.hops() > 1
        || ((index > 0 || start == null || start.matches(from)) && step.admits(to));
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
      uses.add(use(predicate, false));
      uses.add(use(predicate, true));
    }
    return index;
  }

  private Use use(Span predicate, boolean backwards) {
    return new Use(
        uses.size(),
        Span.of((backwards ? LinkStore.BACKWARD : LinkStore.FORWARD) + predicate.toString()),
        matching(query.steps().stream().map(Step::predicates).toList(), predicate, backwards),
        matching(
            query.properties().stream().map(PropertyTest::predicates).toList(),
            predicate,
            backwards));
  }

  private static IntArrayList matching(List<Choice> choices, Span predicate, boolean backwards) {
    return IntArrayList.toList(
        IntStream.range(0, choices.size())
            .filter(i -> choices.get(i).matches(predicate, backwards)));
  }
}
