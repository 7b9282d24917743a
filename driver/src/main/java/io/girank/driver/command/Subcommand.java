package io.girank.driver.command;

import static java.util.Objects.requireNonNull;

import io.girank.driver.console.Terminal;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command of girank. Its flags are its annotated fields, and its {@link #options}. */
public abstract class Subcommand implements Callable<Integer> {
  /** Parses the value of {@code --top}. */
  static final Option<Integer> TOP =
      Option.of(
          "top",
          "N|all",
          "a whole number from 0 up, or all",
          "",
          text -> Values.countOrAll(text, 0));

  static final String INPUT_HELP =
      "A file, folder or glob, ARCHIVE!MEMBER, a saved graph, or sql:TABLE. - is standard input.";

  @SuppressWarnings("NullAway.Init") // No command runs before it has a parser.
  protected Terminal terminal;

  @CommandLine.Spec private @Nullable CommandSpec spec;

  /** The declared options that are flags of this command. */
  public List<Option<?>> options() {
    return List.of();
  }

  /** The parser that runs this command on {@code terminal}. */
  public final CommandLine parser(Terminal terminal) {
    this.terminal = terminal;
    CommandLine parser = new CommandLine(this);
    CommandSpec command = parser.getCommandSpec();
    for (Option<?> option : options()) {
      OptionSpec.Builder flag =
          OptionSpec.builder(option.flag()).description(help(option).replace("%", "%%"));
      command.addOption(
          switch (option.arity()) {
            case SWITCH -> flag.type(boolean.class).build();
            case ONE -> flag.type(String.class).paramLabel(option.label()).build();
            case MANY ->
                flag.type(List.class)
                    .auxiliaryTypes(String.class)
                    .paramLabel(option.label())
                    .build();
          });
    }
    return parser;
  }

  private static String help(Option<?> option) {
    StringJoiner help = new StringJoiner(" ").add(option.description());
    if (option.range().startsWith("one of")) {
      help.add("O" + option.range().substring(1) + ".");
    }
    if (option.arity() == Option.Arity.MANY) {
      help.add("Repeatable.");
    } else if (option.arity() == Option.Arity.ONE) {
      option.defaultText().ifPresent(text -> help.add("Default: " + text + "."));
    }
    return help.toString();
  }

  /** Hands over the name and values of each option that the user gave, exactly as typed. */
  protected final void forEachGiven(BiConsumer<String, String[]> given) {
    for (Option<?> option : options()) {
      OptionSpec flag =
          requireNonNull(spec).commandLine().getParseResult().matchedOption(option.flag());
      if (flag != null && option.arity() == Option.Arity.SWITCH) {
        given.accept(option.name(), new String[] {String.valueOf(flag.<Boolean>getValue())});
      } else if (flag != null) {
        given.accept(option.name(), flag.originalStringValues().toArray(String[]::new));
      }
    }
  }
}
