package io.girank.driver.command;

import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes command-line flags from {@link Option} declarations. */
public final class Flags {
  /** Parses the value of {@code --top}. */
  public static final Option<Integer> TOP =
      Option.of(
          "top",
          "N|all",
          "a whole number from 0 up, or all",
          "",
          text -> Values.countOrAll(text, 0));

  private Flags() {}

  /** A command that has declared options as flags, beside its annotated ones. */
  public interface Declaring {
    List<Option<?>> options();
  }

  public static void add(CommandSpec command, List<Option<?>> options) {
    for (Option<?> option : options) {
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

  /**
   * Hands over the name and values of each of {@code options} that the user gave, exactly as typed.
   */
  public static void forEachGiven(
      CommandSpec command, List<Option<?>> options, BiConsumer<String, String[]> given) {
    for (Option<?> option : options) {
      OptionSpec flag = command.commandLine().getParseResult().matchedOption(option.flag());
      if (flag != null && option.arity() == Option.Arity.SWITCH) {
        given.accept(option.name(), new String[] {String.valueOf(flag.<Boolean>getValue())});
      } else if (flag != null) {
        given.accept(option.name(), flag.originalStringValues().toArray(String[]::new));
      }
    }
  }
}
