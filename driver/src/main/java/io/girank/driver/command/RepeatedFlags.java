package io.girank.driver.command;

import io.girank.engine.BadInputException;
import java.util.HashMap;
import java.util.Map;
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
}
