package io.girank.program;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.program.BlockState;
import io.girank.engine.program.ColumnSpec;
import io.girank.engine.program.Table;
import io.girank.engine.program.Totals;
import io.girank.engine.ranking.Convergence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Runs a program on a few links, for a test. It takes milliseconds, and goes through the same block
 * code as a job, with the nodes dealt out to three blocks.
 *
 * <pre>{@code
 * InMemory.of(Katz.class).link("a", "b").set("alpha", 0.5).run().number("score", "b")
 * }</pre>
 */
public final class InMemory {
  private static final int BLOCKS = 3;

  private final Class<? extends VertexProgram> type;
  private final SmallGraph graph = new SmallGraph(BLOCKS);
  private final Map<String, String> settings = new TreeMap<>();
  private Optional<Integer> iterations = Optional.empty();

  private InMemory(Class<? extends VertexProgram> type) {
    this.type = type;
  }

  public static InMemory of(Class<? extends VertexProgram> program) {
    return new InMemory(program);
  }

  /** Adds a link of weight 1, and its nodes. */
  public InMemory link(String source, String target) {
    return link(source, target, 1);
  }

  /** Adds a link, and its nodes. */
  public InMemory link(String source, String target, double weight) {
    graph.link(source, target, weight);
    return this;
  }

  /** Adds a node that may have no link. */
  public InMemory node(String name) {
    graph.node(name);
    return this;
  }

  /** As {@code --set}. */
  public InMemory set(String name, Object value) {
    settings.put(name, value.toString());
    return this;
  }

  /** As {@code --iterations}. */
  public InMemory iterations(int count) {
    iterations = Optional.of(Convergence.ITERATIONS.parse(String.valueOf(count)));
    return this;
  }

  /** Runs the program, with the default tolerance and bound on the iterations. */
  public Values run() {
    ProgramRun master = new ProgramRun(type, settings);
    master
        .declared()
        .nodeSettings
        .forEach(name -> graph.number(requireNonNull(settings.get(name))));
    master.progress().bound(Convergence.byDefault(iterations));
    master.on(graph.nodes(), graph.links());
    List<Block> blocks = graph.blocks();
    ListMultimap<Integer, Parcel> sent = ArrayListMultimap.create();
    for (int id = 0; master.readsOutLinks() && id < BLOCKS; id++) {
      BlockState.turnLinks(id, blocks.get(id), sent::put);
    }
    for (boolean goesOn = true; goesOn; ) {
      ListMultimap<Integer, Parcel> arrived = sent;
      sent = ArrayListMultimap.create();
      Totals totals = new Totals();
      for (int id = 0; id < BLOCKS; id++) {
        ProgramRun worker = master.copyAs(type);
        BlockState.step(
            worker,
            id,
            blocks.get(id),
            arrived.get(id).stream().map(Parcel::content).toList(),
            sent::put);
        totals.add(worker.takeTotals());
      }
      master = master.copyAs(type);
      goesOn = master.advance(totals);
      master.progress().residuals.clear();
    }
    return new Values(blocks, master.progress());
  }

  /** What the nodes hold after a run, in hidden columns too. */
  public final class Values {
    private final List<Block> blocks;
    private final Progress progress;

    private Values(List<Block> blocks, Progress progress) {
      this.blocks = blocks;
      this.progress = progress;
    }

    /** A node's value as text; of a row, with tabs between the cells. */
    public String text(String column, String node) {
      int number = graph.number(node);
      Table table = blocks.get(number % BLOCKS).state(BlockState.class).table();
      int index = table.columns().stream().map(ColumnSpec::name).toList().indexOf(column);
      checkArgument(index >= 0, "There is no column %s", column);
      return String.join("\t", table.cells(index, number / BLOCKS));
    }

    /** A node's value in a column of single numbers. */
    public double number(String column, String node) {
      return Double.parseDouble(text(column, node));
    }

    public int iterations() {
      return progress.iterations;
    }

    /** Whether the program stopped by its own test. */
    public boolean converged() {
      return progress.converged;
    }
  }
}
