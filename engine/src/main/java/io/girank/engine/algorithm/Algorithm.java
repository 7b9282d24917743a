package io.girank.engine.algorithm;

import com.google.common.collect.Streams;
import io.girank.engine.BadInputException;
import io.girank.engine.load.Direction;
import io.girank.engine.option.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.giraph.graph.Computation;
import org.apache.giraph.master.MasterCompute;
import org.apache.hadoop.conf.Configuration;

/**
 * What an algorithm is: its name, input, options, classes and output. Flags, key checks, {@code
 * run.json}, the reference and the Java API all go by this description.
 *
 * @param name the command that runs it
 * @param computations for each layout that it has, the computation that a job is started with
 * @param ownOptions its options, without those of its input
 * @param check reads the options into the algorithm's typed settings, and refuses those that are
 *     each in range but do not go together
 * @param direction which way readers must turn the links
 * @param keysOnly the names of options that have a key but no flag
 * @param variant the algorithm that runs in its place under some settings, if any
 */
public record Algorithm(
    String name,
    InputKind input,
    Class<? extends MasterCompute> master,
    Map<Layout, Class<? extends Computation<?, ?, ?, ?, ?>>> computations,
    List<Option<?>> ownOptions,
    Consumer<Configuration> check,
    Output output,
    Function<Configuration, Direction> direction,
    Set<String> keysOnly,
    Function<Configuration, Optional<Algorithm>> variant) {
  /** The key of every job's inputs. On the command line they are arguments. */
  public static final Option<List<String>> INPUT =
      Option.list("input", "INPUT", "Files, folders or globs to read.");

  /** {@code --largest-component}, which every job takes. */
  public static final Option<Boolean> LARGEST_COMPONENT =
      Option.flag(
          "largest-component",
          "Keep only the largest part of the graph that links connect, in either direction.");

  /** An algorithm that follows links forwards, and has a flag for each option. */
  public Algorithm(
      String name,
      InputKind input,
      Class<? extends MasterCompute> master,
      Map<Layout, Class<? extends Computation<?, ?, ?, ?, ?>>> computations,
      List<Option<?>> ownOptions,
      Consumer<Configuration> check,
      Output output) {
    this(
        name,
        input,
        master,
        computations,
        ownOptions,
        check,
        output,
        conf -> Direction.OUT,
        Set.of(),
        conf -> Optional.empty());
  }

  /** This algorithm with links turned as {@code choice} says. */
  public Algorithm withDirection(Option<Direction> choice) {
    return new Algorithm(
        name,
        input,
        master,
        computations,
        ownOptions,
        check,
        output,
        choice::get,
        keysOnly,
        variant);
  }

  /** This algorithm with no flag for the options of these names. */
  public Algorithm withKeysOnly(String... names) {
    return new Algorithm(
        name,
        input,
        master,
        computations,
        ownOptions,
        check,
        output,
        direction,
        Set.of(names),
        variant);
  }

  /** This algorithm, with {@code other} running in its place where {@code choice} is on. */
  public Algorithm withVariant(Option<Boolean> choice, Algorithm other) {
    return new Algorithm(
        name,
        input,
        master,
        computations,
        ownOptions,
        check,
        output,
        direction,
        keysOnly,
        conf -> choice.get(conf) ? Optional.of(other) : Optional.empty());
  }

  /** The algorithm that runs under these settings. */
  public Algorithm chosen(Configuration conf) {
    return variant.apply(conf).orElse(this);
  }

  /** Its own options, then those of its input. */
  public List<Option<?>> options() {
    return Streams.concat(
            ownOptions.stream(),
            Stream.of(LARGEST_COMPONENT),
            Readers.INSTALLED.stream().flatMap(readers -> readers.options(input).stream()))
        .toList();
  }

  /**
   * Whether its job can keep the {@link #LARGEST_COMPONENT} on its own. It cannot if its readers
   * select from the graph, or save it.
   */
  public boolean findsComponents() {
    return input != InputKind.TRIPLES && output != Output.GRAPH;
  }

  /** The options that the command line offers as flags. */
  public List<Option<?>> flags() {
    return options().stream().filter(option -> !keysOnly.contains(option.name())).toList();
  }

  public Class<? extends Computation<?, ?, ?, ?, ?>> computation(Layout layout) {
    Class<? extends Computation<?, ?, ?, ?, ?>> computation = computations.get(layout);
    if (computation == null) {
      throw new BadInputException(
          name + " does not run in the layout " + Option.spelling(layout) + ".");
    }
    return computation;
  }

  /** Each is declared once. A record's own comparison would also slow the start of every job. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
