package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command in one of the manual's {@code console} blocks, and what the page shows below it. That
 * is compared with white space collapsed, and {@code ...} matches anything.
 */
public record ManualExample(String command, String shown) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^\\$ (.*?[^\\\\])\n(.*?)(?=^\\$ |\\z)");

  /** The examples in a page's text, in order. */
  public static List<ManualExample> in(String page) {
    return BLOCK
        .matcher(page)
        .results()
        .flatMap(block -> EXAMPLE.matcher(block.group(1)).results())
        .map(example -> new ManualExample(example.group(1), example.group(2)))
        .toList();
  }

  public void check(String printed) {
    if (!shown.isBlank()) {
      String expected =
          Stream.of(collapse(shown).split("\\.\\.\\.", -1))
              .map(String::strip)
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      assertThat(collapse(printed)).as(command).matches(expected);
    }
  }

  private static String collapse(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
