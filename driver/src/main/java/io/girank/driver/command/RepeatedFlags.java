package io.girank.driver.command;

import io.girank.engine.BadInputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses a command line on which one value of a flag would silently replace another. */
public final class RepeatedFlags {
  private RepeatedFlags() {}

  /** The same value twice loses nothing, and passes. No value is quoted, as it may be a secret. */
  public static void refuse(ParseResult parsed) {
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      boolean keyed = option.typeInfo().isMap();
      if (option.isMultiValue() && !keyed) {
        continue;
      }
      Map<String, String> seen = new HashMap<>();
      for (String value : keyed ? option.originalStringValues() : option.stringValues()) {
        String name = option.longestName() + (keyed ? " " + value.split("=", 2)[0] : "");
        if (!seen.computeIfAbsent(name, unused -> value).equals(value)) {
          throw new BadInputException(name + " takes one value, and is given several; keep one.");
        }
      }
    }
    parsed.subcommands().forEach(RepeatedFlags::refuse);
  }

  /**
   * A command's words with only the last value of each such flag, as earlier releases read them.
   */
  public static List<String> lastValues(List<String> words, CommandSpec command) {
    Map<Object, List<String>> arguments = new LinkedHashMap<>();
    int at = 0;
    while (at < words.size()) {
      String[] sides = words.get(at).split("=", 2);
      OptionSpec option = command.optionsMap().get(sides[0]);
      boolean valueFollows = option != null && option.arity().min() > 0 && sides.length == 1;
      int end = Math.min(words.size(), at + (valueFollows ? 2 : 1));
      Object key = option == null || option.isMultiValue() ? at : option.longestName();
      arguments.remove(key);
      arguments.put(key, words.subList(at, end));
      at = end;
    }
    return arguments.values().stream().flatMap(List::stream).toList();
  }
}
