package io.girank.driver.sweep;

import io.girank.driver.command.JobCommand;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.option.Option;
import io.girank.input.Format;
import io.girank.input.InputOptions;
import io.girank.input.plan.InputPlan;
import io.girank.input.plan.SavedFlags;
import io.girank.input.plan.SavedInputs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * A point's command in two: a load of its input, and the job on the saved graph.
 *
 * @param source what is loaded; points with the same source share a graph
 * @param runFlags where and how the load runs
 * @param job the job's words, which lack only the graph at their end
 */
record SplitCommand(Source source, List<String> runFlags, List<String> job) {
  /**
   * Everything that a saved graph depends on.
   *
   * @param parsing the flags that say how to parse the inputs
   * @param place the flags that choose the file system
   */
  record Source(List<String> inputs, boolean tags, List<String> parsing, List<String> place) {}

  private static final String LOAD = "load";

  private static final List<Option<?>> PARSING =
      Stream.concat(SavedFlags.OF_PARSING.stream(), Stream.of(InputOptions.SPLIT_SIZE)).toList();

  private static final List<String> SIDE_FILES =
      List.of(
          "--labels",
          "--redirects",
          "--keep-nodes",
          "--seed-file",
          "--text",
          "--pages",
          "--shares");

  /** Nothing, if the job would not give the same result on a saved graph. */
  static Optional<SplitCommand> of(ParseResult parsed, CommandSpec runFlags) {
    String name = parsed.commandSpec().name();
    boolean index = name.equals("index");
    List<String> job = new ArrayList<>(List.of(name));
    List<String> parsing = new ArrayList<>();
    List<String> running = new ArrayList<>();
    List<String> inputs = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      String flag = option.longestName();
      if (flag.equals("--links")) {
        inputs.addAll(option.originalStringValues());
      } else if (PARSING.stream().anyMatch(parse -> parse.flag().equals(flag))) {
        parsing.addAll(words(option));
        if (flag.equals(InputOptions.WEIGHTED.flag())) {
          // It also says what distances measure.
          job.addAll(words(option));
        }
      } else if (!flag.equals("--output")) {
        job.addAll(words(option));
        if (runFlags.findOption(flag) != null) {
          words(option).stream()
              .filter(word -> !word.startsWith("-D" + Option.KEY_PREFIX))
              .forEach(running::add);
        }
      }
    }
    job.add(index ? "--links" : "--");
    for (PositionalParamSpec argument : parsed.matchedPositionalsSet()) {
      (isInput(argument, parsed) ? inputs : job).addAll(argument.originalStringValues());
    }
    if (inputs.isEmpty()
        || name.equals(LOAD)
        || parsesOtherFiles(parsed)
        || (index && parsed.hasMatchedOption("--tags"))) {
      return Optional.empty();
    }
    List<String> place =
        running.stream().filter(word -> word.matches("(--cluster|--conf|-Dfs\\.).*")).toList();
    Collections.sort(parsing);
    return Optional.of(
        new SplitCommand(new Source(inputs, readsTags(parsed), parsing, place), running, job));
  }

  /** Whether an argument is a main input. With a file of queries, that in the query's place is. */
  static boolean isInput(ArgSpec argument, ParseResult parsed) {
    return argument.paramLabel().equals("INPUT")
        || (argument.paramLabel().equals("QUERY") && parsed.hasMatchedOption("--queries"));
  }

  private static List<String> words(OptionSpec option) {
    String flag = option.longestName();
    return option.arity().max() == 0
        ? List.of(flag + "=" + option.<Boolean>getValue())
        : option.originalStringValues().stream()
            .map(value -> flag + (flag.equals("-D") ? "" : "=") + value)
            .toList();
  }

  /** These two flags hold for side files too, and the job on a saved graph cannot have them. */
  private static boolean parsesOtherFiles(ParseResult parsed) {
    return Stream.of(InputOptions.ENCODING, InputOptions.STRICT)
            .anyMatch(option -> parsed.hasMatchedOption(option.flag()))
        && SIDE_FILES.stream().anyMatch(parsed::hasMatchedOption);
  }

  private static boolean readsTags(ParseResult parsed) {
    return parsed.commandSpec().userObject() instanceof JobCommand job
        && job.algorithm().input() == InputKind.ASSIGNMENTS;
  }

  /** Whether keys say how to read, which the load and the job would then both obey. */
  static boolean isSetByKeys(Configuration conf) {
    return Stream.of(InputKind.values())
        .flatMap(kind -> InputOptions.of(kind).stream())
        .anyMatch(option -> !option.equals(InputOptions.BLOCKS) && option.isSet(conf));
  }

  boolean isSavedAlready(Configuration conf) {
    try {
      return SavedInputs.of(source.inputs(), conf).others().isEmpty();
    } catch (IOException | BadInputException leftToTheLoad) {
      return false;
    }
  }

  /** The command that saves the graph. */
  List<String> savingTo(String graph, Configuration conf) {
    List<String> words = new ArrayList<>(List.of(LOAD, "--output=" + graph));
    words.addAll(runFlags);
    words.addAll(source.parsing());
    String format = InputOptions.FORMAT.flag() + "=";
    if (source.tags() && source.parsing().stream().noneMatch(word -> word.startsWith(format))) {
      words.add(format + Option.spelling(tagFormat(conf)));
    }
    words.add("--");
    words.addAll(source.inputs());
    return words;
  }

  /** A load must be told that a table holds tags, which a ranking of tags takes for granted. */
  private Format tagFormat(Configuration conf) {
    try {
      return InputPlan.of(conf, InputKind.ASSIGNMENTS, source.inputs()).wholeFiles().stream()
              .anyMatch(file -> file.schema().format() == Format.BOOKMARKS)
          ? Format.BOOKMARKS
          : Format.TAGS;
    } catch (IOException | BadInputException needsItsFlags) {
      return Format.TAGS;
    }
  }

  List<String> jobOn(String graph) {
    return Stream.concat(job.stream(), Stream.of(graph)).toList();
  }
}
