package io.girank.input.find;

import io.girank.engine.BadInputException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What follows the {@code !} of an input: a member, a folder of members, or a glob. */
public final class MemberPattern {
  /** How a member's name meets the pattern. Only the members with the best match are picked. */
  public enum Match {
    /** It is the whole name. */
    WHOLE,
    /** It is the name without leading folders. */
    ENDING,
    /** It is a glob or a folder that covers the name. */
    COVERED,
    /** The same, without leading folders. */
    COVERED_BELOW,
    NONE
  }

  private final String text;
  private final List<Predicate<String>> steps;

  public MemberPattern(String pattern) {
    text = plain(pattern);
    steps = Stream.of(text.split("/", -1)).map(MemberPattern::step).toList();
  }

  /** A name without the {@code ./} that tar puts first, and with no slash at either end. */
  public static String plain(String name) {
    return name.replace('\\', '/').replaceAll("^(?:\\.?/)++|/$", "");
  }

  private static Predicate<String> step(String step) {
    try {
      return FileFinder.isGlob(step)
          ? Predicate.<String>isEqual(step).or(FileFinder.glob(step)::matches)
          : step::equals;
    } catch (BadInputException e) {
      // No valid glob, but a member may have this name.
      return step::equals;
    }
  }

  public Match match(String name) {
    if (name.equals(text)) {
      return Match.WHOLE;
    }
    if (hidden(name)) {
      return Match.NONE;
    }
    if (name.endsWith("/" + text)) {
      return Match.ENDING;
    }
    String[] parts = name.split("/", -1);
    for (int skipped = 0; skipped + steps.size() <= parts.length; skipped++) {
      int first = skipped;
      if (IntStream.range(0, steps.size()).allMatch(i -> steps.get(i).test(parts[first + i]))) {
        return skipped == 0 ? Match.COVERED : Match.COVERED_BELOW;
      }
    }
    return Match.NONE;
  }

  /** Whether a member is hidden or lies in a hidden folder, such as {@code __MACOSX}. */
  public static boolean hidden(String name) {
    return Stream.of(name.split("/", -1)).anyMatch(FileFinder::hidden);
  }
}
