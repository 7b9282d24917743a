package io.girank.engine.master;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.block.AgreeOnOrder;
import io.girank.engine.block.BlockCensus;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.block.NumberNodes;
import io.girank.engine.block.StoreLinks;
import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.census.Shortlist;
import io.girank.engine.giraph.WholeCheckpoints;
import io.girank.engine.job.Broadcast;
import io.girank.engine.job.InputCounts;
import io.girank.engine.load.Direction;
import io.girank.engine.load.Intake;
import io.girank.engine.load.LoadInstructions;
import io.girank.engine.name.Kind;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.node.NodeCensus;
import io.girank.engine.node.SumCombiner;
import io.girank.engine.node.TidyEdges;
import io.girank.engine.option.Option;
import io.girank.engine.phase.ComponentFilter;
import io.girank.engine.phase.PhaseMaster;
import io.girank.engine.phase.Superstep;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.graph.Computation;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/**
 * Takes a graph through loading and a census, then hands over to the algorithm. The computation
 * that the job was started with decides the layout.
 */
public abstract class GraphMaster<S> extends JobMaster<S>
    implements PhaseMaster, WholeCheckpoints.Remover {
  /** The report's count of components before all but the largest were dropped. */
  public static final String COMPONENTS_READ = "components_read";

  private static final Map<Layout, List<Class<? extends Computation<?, ?, ?, ?, ?>>>> LOADING =
      Map.of(
          Layout.BLOCKS,
          List.of(NumberNodes.class, AgreeOnOrder.class, StoreLinks.class),
          Layout.NODES,
          List.of(TidyEdges.class));

  private enum Stage {
    LOADING,
    WHOLE_CENSUS,
    LARGEST_COMPONENT,
    CENSUS,
    NEAR_MATCHES,
    RUNNING
  }

  private Stage stage = Stage.LOADING;
  private final LoadInstructions loading = new LoadInstructions();
  private final ComponentFilter largest = ComponentFilter.create();

  private final NodeChoice choice;

  private transient boolean removalsPending;

  protected GraphMaster(Algorithm algorithm, Function<Configuration, S> readSettings) {
    super(algorithm, readSettings);
    choice = new NodeChoice(algorithm.input() == InputKind.ASSIGNMENTS);
  }

  /** What the algorithm needs to know about the nodes. */
  protected CensusQuery query() {
    return new CensusQuery();
  }

  /** Whether {@code --largest-component} means the largest strong one. */
  protected boolean componentsAreStrong() {
    return false;
  }

  /** Sets up the algorithm's first superstep. May {@link #resolve} names. */
  protected abstract void begin(Census census);

  /** Reads the last superstep's totals, then sets up the next one or finishes. */
  protected abstract void advance();

  @Override
  public final Layout layout() {
    return JobCheck.layout(getConf());
  }

  /** Of two computations, the one for this job's layout. */
  protected final Class<? extends Computation<?, ?, ?, ?, ?>> byLayout(
      Class<? extends BlockComputation> blocks,
      Class<? extends Computation<Text, ?, ?, ?, ?>> nodes) {
    return layout() == Layout.BLOCKS ? blocks : nodes;
  }

  private boolean readsAssignments() {
    return algorithm().input() == InputKind.ASSIGNMENTS;
  }

  @Override
  protected final List<String> namedNodes() {
    return List.copyOf(query().wanted());
  }

  private CensusQuery censusQuery() {
    return (readsAssignments() ? query().ofFolksonomy() : query())
        .namedBy(NodeNaming.of(getConf()));
  }

  /** Runs {@code computation} next. The combiner applies in the node layout only. */
  protected final void run(
      Class<? extends Computation<?, ?, ?, ?, ?>> computation,
      @Nullable Class<? extends MessageCombiner<?, ?>> combiner,
      Writable instructions) {
    setComputation(computation);
    if (layout() == Layout.NODES) {
      setMessageCombiner(combiner);
    }
    Broadcast.send(this, instructions);
  }

  @Override
  public final void run(Superstep step, Writable instructions) {
    run(byLayout(step.blocks(), step.nodes()), step.combiner(), instructions);
  }

  @Override
  protected void beforeInput() {
    Intake.SIGNALS.open(this);
  }

  /** Whether a repeated link counts once. */
  protected final boolean mergesDuplicates() {
    return loading.mergesDuplicates();
  }

  @Override
  public final boolean hasRemovalsPending() {
    return removalsPending;
  }

  /**
   * Notes how many nodes the last superstep has left. In the node layout the others are vertices.
   */
  private void leaves(long nodes) {
    removalsPending = layout() == Layout.NODES && nodes < getTotalNumVertices();
  }

  @Override
  protected final void steer() {
    removalsPending = false;
    switch (stage) {
      case LOADING -> load();
      case WHOLE_CENSUS -> {
        leaves(Census.TOTAL.read(this).nodes());
        stage = Stage.LARGEST_COMPONENT;
        largest.start(this, componentsAreStrong(), readsAssignments());
      }
      case LARGEST_COMPONENT -> keepLargest();
      case CENSUS -> start(Census.TOTAL.read(this).namedBy(NodeNaming.of(getConf())));
      case NEAR_MATCHES ->
          throw choice.refusal(Census.TOTAL.read(this), Algorithm.LARGEST_COMPONENT.get(getConf()));
      case RUNNING -> advance();
    }
  }

  /** Reads the further totals that {@link #beforeInput} opened. */
  protected void afterInput() {}

  private void load() {
    int step = (int) getSuperstep();
    boolean restored = false;
    if (step == 0) {
      enter("build");
      afterInput();
      Sums signals = Intake.SIGNALS.read(this);
      loading.mergeDuplicates(signals.get(Intake.Signal.MERGES) > 0);
      restored = signals.get(Intake.Signal.RESTORES) > 0;
      if (algorithm().direction().apply(getConf()) != Direction.OUT
          && InputCounts.OF_READERS.read(this).count(InputCounts.PIECES) == 0) {
        throw new BadInputException(
            "Only girank's own input formats can turn links round; use one, or leave girank.direction out.");
      }
    }
    List<Class<? extends Computation<?, ?, ?, ?, ?>>> steps = requireNonNull(LOADING.get(layout()));
    if (step < steps.size() && !restored) {
      run(steps.get(step), SumCombiner.class, loading);
    } else if (JobCheck.seeksComponent(getConf())) {
      ask(Stage.WHOLE_CENSUS, new CensusQuery());
    } else {
      ask(Stage.CENSUS, censusQuery());
    }
  }

  private void keepLargest() {
    if (!largest.advance(this)) {
      leaves(largest.report(report()));
      ask(Stage.CENSUS, censusQuery());
    }
  }

  private void ask(Stage next, CensusQuery query) {
    stage = next;
    Census.TOTAL.open(this);
    run(byLayout(BlockCensus.class, NodeCensus.class), SumCombiner.class, query);
  }

  private void start(Census census) {
    leaves(census.nodes());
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
    } catch (NodeChoice.Unknown e) {
      ask(Stage.NEAR_MATCHES, censusQuery().nearMatchesOf(choice.unknownName()));
    }
  }

  /**
   * The one node that {@code name} means. An ambiguous name ends the job at once, and an unknown
   * one after a further superstep that looks for near matches.
   */
  protected final Shortlist.Entry resolve(Census census, String name, Option<?> givenBy) {
    return choice.resolve(census, name, givenBy);
  }
}
