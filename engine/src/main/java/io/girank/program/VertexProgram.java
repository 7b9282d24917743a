package io.girank.program;

import io.girank.engine.option.Option;
import java.util.function.Consumer;

/**
 * An algorithm that says what one node does with its neighbours' values. girank runs it as a Giraph
 * job: {@link #start} on every node, then its steps again and again until it is {@link #done}.
 *
 * <p>A program declares its settings, columns, totals and steps in its fields, and needs a
 * constructor without arguments. Every thread has its own copy. Nodes keep their values in columns,
 * and must not change the program's fields. Those may change in {@link #prepare}, {@link #next} and
 * {@link #done}, which run on the master between supersteps, and all nodes then see the change.
 * Fields may hold numbers, booleans, strings and enums, and arrays, lists, sets, maps and records
 * of those. Any other field must be static or transient.
 */
public abstract class VertexProgram {
  final transient Declarations declared = Declarations.beingMade();

  /** Runs on every node first. No neighbour has a value yet. */
  public abstract void start(Node node);

  /** The one step of a program that declares none. */
  public void update(Node node) {}

  /** If overridden, runs on every node after the last iteration, however that was decided. */
  public void finish(Node node) {}

  /** Runs on the master before {@link #start}, when {@link #nodes} and {@link #links} are known. */
  public void prepare() {}

  /**
   * Chooses the step after {@code last}, which may be {@link Step#START}; by default the one
   * declared next, and the first after the last. An iteration ends whenever it chooses {@link
   * Step#STOP}, or a step that is not declared later than {@code last}.
   */
  public Step next(Step last) {
    return declared.steps.get((last.index + 1) % declared.steps.size());
  }

  /**
   * Whether to stop after the iteration that has just ended. By default: when the {@link #residual}
   * is below {@code --tolerance}, or if there is none, when the iteration has changed no value and
   * {@link #next} is not overridden.
   */
  public boolean done() {
    return declared.settled;
  }

  /** If overridden, how far the last iteration is from the answer. The run's report lists these. */
  public double residual() {
    return Double.NaN;
  }

  /** The nodes of the graph. Not known in the constructor. */
  protected final long nodes() {
    return declared.progress().nodes;
  }

  /** The links of the graph. Not known in the constructor. */
  protected final long links() {
    return declared.progress().links;
  }

  /** The iterations that have ended. */
  protected final int iterations() {
    return declared.progress().iterations;
  }

  /** The number given as {@code --set NAME=VALUE}, else {@code otherwise}. */
  protected final double setting(String name, double otherwise) {
    return declared.setting(
        Option.number(name, -Double.MAX_VALUE, Double.MAX_VALUE, ""), "a number", otherwise);
  }

  /** The same for a whole number. */
  protected final int setting(String name, int otherwise) {
    return declared.setting(
        Option.count(name, Integer.MIN_VALUE, Integer.MAX_VALUE, ""), "a whole number", otherwise);
  }

  /** The same for {@code true} or {@code false}. */
  protected final boolean setting(String name, boolean otherwise) {
    return declared.setting(Option.flag(name, ""), "true or false", otherwise);
  }

  /** The same for text. */
  protected final String setting(String name, String otherwise) {
    return declared.setting(Option.text(name, "", ""), "text", otherwise);
  }

  /**
   * The full name of the node that a setting names. The job is refused if there is no such node.
   */
  protected final String nodeSetting(String name) {
    return declared.nodeSetting(name);
  }

  /** A real number per node. */
  protected final Real column(String name) {
    return declared.add(new Real(name));
  }

  /** A whole number per node. */
  protected final Whole wholeColumn(String name) {
    return declared.add(new Whole(name));
  }

  /** A node per node. */
  protected final NodeName nodeColumn(String name) {
    return declared.add(new NodeName(name));
  }

  /** So many real numbers per node, printed as {@code NAME_0}, {@code NAME_1} and so on. */
  protected final Reals realRow(String name, int width) {
    return declared.add(new Reals(name, width));
  }

  /** So many whole numbers per node. */
  protected final Wholes wholeRow(String name, int width) {
    return declared.add(new Wholes(name, width));
  }

  /** A sum over all nodes. */
  protected final Sum sum() {
    return declared.add(new Sum());
  }

  /** The least number that any node offers; infinity if none does. */
  protected final Extreme min() {
    return declared.add(new Extreme(1));
  }

  /** The greatest number that any node offers; minus infinity if none does. */
  protected final Extreme max() {
    return declared.add(new Extreme(-1));
  }

  /** A step, which takes one superstep. A program that declares any has no {@link #update}. */
  protected final Step step(String name, Consumer<Node> body) {
    return declared.step(name, body);
  }
}
