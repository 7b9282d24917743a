package io.girank.path;

import io.girank.engine.name.NamePattern;
import io.girank.engine.name.Span;
import io.girank.path.Frontier.Merge;
import io.girank.path.query.Ending;
import io.girank.path.query.Ending.Aggregate;
import io.girank.path.query.Step;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * One block's work in one superstep: take the walks that arrive, put those that have finished their
 * step through its filters, and send all that go on one link further.
 */
final class PathExpander {
  private final BatchQuery query;
  private final QueryPlan plan;
  private final StepInstructions instructions;
  private final int id;
  private final QueryPaths block;
  private final LinkStore links;
  private final ObjIntConsumer<Packet> network;
  private final boolean counting;
  private final StepOutcome outcome = new StepOutcome();

  PathExpander(
      BatchQuery query,
      StepInstructions instructions,
      int id,
      QueryPaths block,
      ObjIntConsumer<Packet> network) {
    this.query = query;
    this.plan = query.plan();
    this.counting = plan.counting();
    this.instructions = instructions;
    this.id = id;
    this.block = block;
    this.links = block.links;
    this.network = network;
  }

  StepOutcome run(Iterable<Packet> messages) {
    outcome.links = links.linkCount();
    if (instructions.step == StepInstructions.HAND_OVER) {
      block.rows = id == 0 ? instructions.rows : List.of();
    } else if (instructions.step == StepInstructions.SET_OUT) {
      begin(0, starts());
    } else {
      advance(plan.step(instructions.step), messages);
    }
    return outcome;
  }

  private Frontier starts() {
    BitSet named = links.marked(query.startMark());
    boolean anywhere = plan.query().start().isAny();
    byte[][] labels = links.labelFields(plan.step(0).predicates());
    NamePattern target = plan.query().isOneSearch() ? plan.ending().target() : null;
    Frontier starts = new Frontier();
    for (int node = anywhere ? 0 : named.nextSetBit(0);
        node >= 0 && node < links.size();
        node = anywhere ? node + 1 : named.nextSetBit(node + 1)) {
      if (named.get(node)
          && target != null
          && target.matches(links.term(node))
          && passes(plan.step(0), node)) {
        // A search leads to other nodes only, but a node's distance from itself is plainly 0.
        finish(node, PartialPath.START);
        continue;
      }
      if (hasLink(node, labels)) {
        starts.add(node, PartialPath.START);
      }
    }
    return starts;
  }

  private boolean hasLink(int node, byte[][] labels) {
    for (int link = links.firstLink(node); link < links.firstLink(node + 1); link++) {
      if (labels[links.label(link)].length > 0) {
        return true;
      }
    }
    return false;
  }

  private void advance(Step step, Iterable<Packet> messages) {
    Frontier arrived = new Frontier(merge(step));
    messages.forEach(packet -> PathOutbox.unpack(packet, links, arrived));
    Frontier walks = step.search() ? firstVisits(arrived) : arrived;
    if (instructions.hop >= step.leastHops()) {
      endStep(step, walks);
    }
    if (!instructions.last) {
      hop(instructions.step, step.search() ? walks : pruned(step, walks), instructions.searches);
    } else if (instructions.step < plan.lastStep()) {
      Frontier through = block.resting;
      block.resting = new Frontier();
      begin(instructions.step + 1, through);
    }
  }

  private Merge merge(Step step) {
    if (step.search()) {
      return Merge.FIRST_BY_NAME;
    }
    return counting ? Merge.ADD_COUNTS : Merge.KEEP_BOTH;
  }

  private Frontier firstVisits(Frontier arrived) {
    Frontier first = new Frontier();
    for (int place = 0; place < arrived.size(); place++) {
      if (block.visited.add(arrived.walk(place).at(arrived.node(place)))) {
        first.add(arrived.node(place), arrived.walk(place));
      }
    }
    block.ownVisits += first.size();
    outcome.reached = first.size();
    return first;
  }

  private void endStep(Step step, Frontier walks) {
    boolean repeats = plan.findsRepeats(instructions.step);
    for (int place = 0; place < walks.size(); place++) {
      int node = walks.node(place);
      if (!passes(step, node) || (repeats && !block.isNew(walks.line(place, links)))) {
        continue;
      }
      if (instructions.step == plan.lastStep()) {
        finish(node, walks.walk(place));
      } else {
        block.resting.add(node, walks.walk(place));
      }
    }
    if (counting && !step.search() && !instructions.last && instructions.step < plan.lastStep()) {
      // A range would otherwise keep a count for each node and each length.
      block.resting = merged(block.resting);
    }
  }

  private Frontier merged(Frontier walks) {
    Frontier merged = new Frontier(counting ? Merge.ADD_COUNTS : Merge.KEEP_BOTH);
    for (int place = 0; place < walks.size(); place++) {
      merged.add(walks.node(place), walks.walk(place).inSearch(0));
    }
    return merged;
  }

  private boolean passes(Step step, int node) {
    for (int i = 0; i < step.properties().size(); i++) {
      if (!links.marked(query.propertyMarks().get(step.properties().get(i))).get(node)) {
        return false;
      }
    }
    return step.tests().isEmpty() || step.admits(links.term(node));
  }

  /** Adds a path that has come through every step to the answer. */
  private void finish(int node, PartialPath path) {
    Ending ending = plan.ending();
    if (ending.nodes() && block.ended.get(node)) {
      return;
    }
    if (ending.target() != null && !ending.target().matches(links.term(node))) {
      return;
    }
    block.ended.set(node);
    PartialPath row = ending.nodes() ? PartialPath.START : path;
    outcome.answer.statistics.count(row.count);
    if (plan.listing()) {
      block.resting.add(node, row);
    } else if (ending.target() != null) {
      outcome.answer.reach(row.line(links.field(node)));
    } else if (ending.limited()) {
      outcome.answer.offer(row.line(links.field(node)), ending.limit());
    } else if (ending.aggregate() != Aggregate.COUNT) {
      outcome.answer.statistics.value(links.term(node), row.count);
    }
  }

  /** Takes the first hop of a step. In a search, each walk becomes a search of its own. */
  private void begin(int index, Frontier through) {
    Step step = plan.step(index);
    block.forgetVisits();
    Frontier walks = pruned(step, merged(through));
    if (step.search()) {
      Frontier searches = new Frontier();
      for (int place = 0; place < walks.size(); place++) {
        PartialPath walk =
            walks.walk(place).inSearch(Math.toIntExact((long) place * links.blocks() + id));
        if (step.reach() == Step.Reach.OTHER_NODES) {
          block.visited.add(walk.at(walks.node(place)));
        }
        searches.add(walks.node(place), walk);
      }
      outcome.searches = searches.size();
      walks = searches;
    }
    hop(index, walks, outcome.searches);
  }

  private Frontier pruned(Step step, Frontier walks) {
    Ending ending = plan.ending();
    if (ending.target() != null) {
      return plan.cycles() == Cycles.ALLOW ? Pruning.shortest(walks) : walks;
    }
    return ending.limited() && ending.showsPaths()
        ? Pruning.first(walks, links, plan, step.search(), instructions.width, outcome.answer)
        : walks;
  }

  /** Counts, and a single search, hold at most one walk per node, so the cap leaves them alone. */
  private void hop(int index, Frontier walks, long searches) {
    Step step = plan.step(index);
    boolean capped = step.search() ? searches > 1 : !counting;
    long held = block.weight();
    long room = capped ? plan.maxPaths() - held : Long.MAX_VALUE;
    byte[][] labels = links.labelFields(step.predicates());
    // Links that were kept for other queries must not bring this one nearer to the cap.
    Gate gate =
        capped && query.line() != BatchQuery.ALONE ? Gate.of(plan.query(), index) : Gate.OPEN;
    Frontier next = new Frontier(merge(step));
    for (int place = 0; place < walks.size() && next.weight() <= room; place++) {
      PartialPath walk = walks.walk(place);
      if (!isBeaten(walk)) {
        follow(walks.node(place), walk, labels, gate, step.search(), next);
      }
    }
    outcome.load = capped ? held + next.weight() : 0;
    if (next.weight() <= room) {
      send(next, step.search());
    }
  }

  /** Whether one more hop makes this longer than a known path from its start to the target. */
  private boolean isBeaten(PartialPath walk) {
    return !instructions.distances.isEmpty()
        && walk.hops
            >= instructions.distances.getOrDefault(
                PartialPath.origin(walk.trail), Integer.MAX_VALUE);
  }

  private void follow(
      int node, PartialPath walk, byte[][] labels, Gate gate, boolean search, Frontier next) {
    boolean open = gate.literals() && gate.tests().isEmpty();
    boolean trails = !counting;
    boolean anyCycle = plan.cycles() == Cycles.ALLOW;
    PartialPath longer = walk;
    int longerLabel = -1;
    for (int link = links.firstLink(node); link < links.firstLink(node + 1); link++) {
      int label = links.label(link);
      int target = links.target(link);
      if (labels[label].length == 0
          || (search && block.visited.contains(walk.at(target)))
          || !(open || gate.admits(links.term(target)))) {
        continue;
      }
      if (trails && label != longerLabel) {
        longer = walk.leaving(links.field(node), labels[label]);
        longerLabel = label;
      }
      if (anyCycle || plan.cycles().permit(longer.trail, links.field(target))) {
        next.add(target, longer);
      }
    }
  }

  private void send(Frontier next, boolean search) {
    PathOutbox[] outboxes = new PathOutbox[links.blocks()];
    Arrays.setAll(outboxes, owner -> new PathOutbox(packet -> network.accept(packet, owner)));
    for (int place = 0; place < next.size(); place++) {
      Span term = links.term(next.node(place));
      int owner = LinkStore.blockOf(term, outboxes.length);
      PartialPath walk = next.walk(place);
      outboxes[owner].send(term, walk);
      if (search && owner != id) {
        // Its owner will have seen it by the next superstep, so it need never be sent again.
        block.visited.add(walk.at(next.node(place)));
      }
    }
    Arrays.stream(outboxes).forEach(PathOutbox::flush);
    outcome.sent = next.size();
  }
}
