package io.girank.graph;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.census.Shortlist;
import io.girank.job.JobMaster;
import io.girank.job.Tally;
import io.girank.job.Wire;
import io.girank.name.Kind;
import io.girank.name.Names;
import io.girank.node.SumCombiner;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.graph.Computation;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/**
 * Takes a graph through loading and a census, then hands over to the algorithm. The computation
 * that the job was started with decides the layout.
 */
public abstract class GraphMaster extends JobMaster {
  private enum Stage {
    LOADING,
    CENSUS,
    NEAR_MATCHES,
    RUNNING
  }

  private Stage stage = Stage.LOADING;
  private final Loading loading = new Loading();

  /** The name that no node has, while its near matches are sought; and the flag that gave it. */
  private List<String> unknown = List.of();

  /** The computation that runs the algorithm in {@code layout}. */
  public abstract Class<? extends Computation<?, ?, ?, ?, ?>> computation(Layout layout);

  /** Whether the input is tag assignments rather than links. */
  public boolean readsAssignments() {
    return false;
  }

  /** Which way readers must turn the links. */
  public Direction direction(Configuration conf) {
    return Direction.OUT;
  }

  /** What the algorithm needs to know about the nodes. */
  protected abstract Question question();

  /** Sets up the algorithm's first superstep. May {@link #resolve} names. */
  protected abstract void begin(Census census);

  /** Reads the last superstep's totals, then sets up the next one or finishes. */
  protected abstract void advance();

  @Override
  public final List<Class<?>> computations() {
    return Stream.of(Layout.values()).<Class<?>>map(this::computation).toList();
  }

  protected final Layout layout() {
    return getConf().getVertexIdClass() == Text.class ? Layout.NODES : Layout.BLOCKS;
  }

  /** Runs {@code computation} next. The combiner applies in the node layout only. */
  protected final void run(
      Class<? extends Computation<?, ?, ?, ?, ?>> computation,
      Class<? extends MessageCombiner<?, ?>> combiner,
      Writable orders) {
    setComputation(computation);
    if (layout() == Layout.NODES) {
      setMessageCombiner(combiner);
    }
    order(orders);
  }

  @Override
  protected final void beforeInput() {
    Intake.MERGING_SPLITS.open(this);
  }

  @Override
  protected final void steer() {
    switch (stage) {
      case LOADING -> load();
      case CENSUS -> start(Census.TOTAL.read(this));
      case NEAR_MATCHES -> throw unknownNode(Census.TOTAL.read(this));
      case RUNNING -> advance();
    }
  }

  private void load() {
    int step = (int) getSuperstep();
    if (step == 0) {
      enter("build");
      loading.mergeDuplicates(Intake.MERGING_SPLITS.read(this).get(0) > 0);
      if (direction(getConf()) != Direction.OUT
          && Tally.OF_READERS.read(this).count(Tally.PIECES) == 0) {
        throw new BadInputException(
            "Only girank's own input formats can turn links round; use one, or leave girank.direction out.");
      }
    }
    if (step < layout().loading().size()) {
      run(layout().loading().get(step), SumCombiner.class, loading);
    } else {
      ask(Stage.CENSUS, question());
    }
  }

  private void ask(Stage next, Question question) {
    stage = next;
    Census.TOTAL.open(this);
    run(layout().census(), SumCombiner.class, question);
  }

  private void start(Census census) {
    ObjectNode facts =
        report()
            .facts()
            .put("layout", Option.spelling(layout()))
            .put("nodes", census.nodes())
            .put("links", census.links());
    if (layout() == Layout.BLOCKS) {
      facts.put("blocks", getTotalNumVertices());
    }
    if (readsAssignments()) {
      // An assignment links each of its three nodes to the other two.
      facts.put("assignments", census.links() / 6);
      for (Kind kind : Kind.values()) {
        facts.put(Option.spelling(kind) + "s", census.nodes(kind));
      }
    }
    try {
      begin(census);
      stage = Stage.RUNNING;
      enter("compute");
    } catch (UnknownNode e) {
      ask(Stage.NEAR_MATCHES, question().nearMatchesOf(unknown.get(0)));
    }
  }

  /**
   * The one node that {@code name} means. An ambiguous name ends the job at once, and an unknown
   * one after a further superstep that looks for near matches.
   */
  protected final Shortlist.Entry resolve(Census census, String name, Option<?> givenBy) {
    List<Shortlist.Entry> candidates = census.candidates(name);
    if (candidates.isEmpty()) {
      unknown = List.of(name, givenBy.flag());
      throw new UnknownNode();
    }
    if (candidates.size() > 1) {
      throw new BadInputException(
          givenBy.flag()
              + " '"
              + shown(name)
              + "' is ambiguous; give the full name, such as "
              + listed(candidates)
              + ".");
    }
    return candidates.get(0);
  }

  private BadInputException unknownNode(Census nearMatches) {
    List<Shortlist.Entry> near = nearMatches.candidates(unknown.get(0));
    return new BadInputException(
        unknown.get(1)
            + " '"
            + shown(unknown.get(0))
            + "' names no node of the input; "
            + (near.isEmpty() ? Names.HOW_TO_GIVE : "did you mean " + listed(near) + "?"));
  }

  private String listed(List<Shortlist.Entry> nodes) {
    return nodes.stream()
        .map(node -> "'" + shown(node.name()) + "'")
        .collect(Collectors.joining(" or "));
  }

  private String shown(String name) {
    return readsAssignments()
        ? Option.spelling(Kind.of(name.charAt(0))) + ":" + name.substring(Kind.PREFIX_LENGTH)
        : name;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    super.write(out);
    WritableUtils.writeEnum(out, stage);
    loading.write(out);
    Wire.writeStrings(out, unknown);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    super.readFields(in);
    stage = WritableUtils.readEnum(in, Stage.class);
    loading.readFields(in);
    unknown = Wire.readStrings(in);
  }

  /** Leaves {@link #begin} before it has set up a superstep. */
  private static final class UnknownNode extends RuntimeException {}
}
