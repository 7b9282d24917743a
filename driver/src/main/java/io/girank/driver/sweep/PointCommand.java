package io.girank.driver.sweep;

import io.girank.driver.command.DatabaseFlag;
import io.girank.driver.command.RepeatedFlags;
import io.girank.driver.command.RunFlags;
import io.girank.engine.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * One point's command line, which the command's own parser has accepted.
 *
 * @param inputs the arguments that name a main input or a side file
 * @param load null if the point cannot run on a saved graph
 */
record PointCommand(
    List<String> words, RunFlags flags, List<String> inputs, @Nullable SplitCommand load) {
  /** Refuses, before any run, what would make every point fail or vary nothing. */
  static PointCommand of(
      Function<String, CommandLine> parsers,
      List<String> command,
      Grid grid,
      int point,
      UnaryOperator<String> fetched) {
    String name = command.get(0);
    CommandLine girank = parsers.apply(name);
    CommandLine parser = girank.getSubcommands().get(name);
    RunFlags flags = parser == null ? null : runFlags(parser);
    if (parser == null || flags == null) {
      throw new BadInputException(
          "'" + name + "' is not a job; after --, give a command such as pagerank or index.");
    }
    if (command.stream().anyMatch(word -> word.equals("-") || word.matches("/dev/(stdin|fd/.*)"))) {
      throw new BadInputException(
          "A sweep may read its input again, so it cannot be a pipe; save it to a file.");
    }
    List<String> words = grid.command(command, point).stream().map(fetched).toList();
    List<String> arguments = new ArrayList<>(List.of(name, "--output=checked"));
    arguments.addAll(words.subList(1, words.size()));
    try {
      ParseResult parsed = girank.parseArgs(arguments.toArray(String[]::new)).subcommand();
      check(parsed, grid);
      RepeatedFlags.refuse(parsed);
      return new PointCommand(
          words,
          flags,
          inputs(parsed),
          SplitCommand.of(parsed, CommandSpec.forAnnotatedObject(new RunFlags())).orElse(null));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(e.getMessage() + "; see 'girank " + name + " --help'.", e);
    }
  }

  private static List<String> inputs(ParseResult parsed) {
    return parsed.matchedArgs().stream()
        .filter(
            argument ->
                argument.paramLabel().equals("FILE") || SplitCommand.isInput(argument, parsed))
        .flatMap(argument -> argument.originalStringValues().stream())
        .toList();
  }

  private static @Nullable RunFlags runFlags(CommandLine parser) {
    return parser.getMixins().values().stream()
        .filter(RunFlags.class::isInstance)
        .map(RunFlags.class::cast)
        .findFirst()
        .orElse(null);
  }

  private static void check(ParseResult parsed, Grid grid) {
    if (isOverridden(parsed, "--output") || parsed.isUsageHelpRequested()) {
      throw new BadInputException(
          "The swept command can have neither -o nor --help; put them before the --.");
    }
    for (String flag : grid.flags()) {
      if (DatabaseFlag.NAME.equals("--" + flag)) {
        throw new BadInputException(
            "A sweep reads one database; vary the input, as in --vary input=sql:A,sql:B.");
      }
      if (isOverridden(parsed, "--" + flag) || isSetTwice(parsed, flag)) {
        throw new BadInputException(flag + " is both varied and set in the command; remove one.");
      }
    }
  }

  private static boolean isOverridden(ParseResult parsed, String flag) {
    OptionSpec option = parsed.matchedOption(flag);
    return option != null && !option.isMultiValue() && option.originalStringValues().size() > 1;
  }

  private static boolean isSetTwice(ParseResult parsed, String key) {
    OptionSpec settings = parsed.matchedOption("-D");
    return settings != null
        && settings.originalStringValues().stream().filter(s -> s.startsWith(key + "=")).count()
            > 1;
  }

  boolean buildsIndex() {
    return words.get(0).equals("index");
  }

  /** The words of a run, on {@code graph} if there is one. */
  List<String> writingTo(String folder, Optional<String> graph) {
    List<String> all = new ArrayList<>(load == null ? words : graph.map(load::jobOn).orElse(words));
    all.add(1, "--output=" + folder);
    return all;
  }
}
