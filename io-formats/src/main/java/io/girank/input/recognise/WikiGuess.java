package io.girank.input.recognise;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the SQL dumps of a wiki's tables. */
final class WikiGuess {
  private static final Pattern TABLE =
      Pattern.compile("(?m)^CREATE TABLE `(\\w+)` \\(\\s+`(page|pl|lt|rd|\\w+?)_");
  private static final Map<String, String> BY_COLUMN_PREFIX =
      Map.of("page", "page", "pl", "pagelinks", "lt", "linktarget", "rd", "redirect");

  private WikiGuess() {}

  /**
   * The name of the table, if it is one that links are made from. A wiki may put a prefix before
   * it.
   */
  static List<String> table(FirstLines head) {
    Matcher table = TABLE.matcher(head.text());
    String name = table.find() ? BY_COLUMN_PREFIX.get(table.group(2)) : null;
    return name != null && table.group(1).endsWith(name) ? List.of(name) : List.of();
  }
}
