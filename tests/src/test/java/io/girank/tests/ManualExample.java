package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A command in one of the manual's {@code console} blocks, and what the page shows below it. That
 * is compared with white space collapsed. After a digit, {@code ...} stands for more digits;
 * elsewhere for any text within one line.
 */
public record ManualExample(String command, String shown) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^\\$ (.*?[^\\\\])\n(.*?)(?=^\\$ |\\z)");

  private static final Pattern TOKEN =
      Pattern.compile("(?<=\\d)(\\.{3})|( *\\.{3})|\\s+|[^\\s.]+|\\.");
  private static final Pattern VAGUE = Pattern.compile("(?m)^ *\\.{3}|(?<!\\S)-?0\\.0*\\d\\.{3}");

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
      assertThat(shown)
          .as("The page must show how each line starts, and two digits of a number: " + command)
          .doesNotContainPattern(VAGUE);
      assertThat(printed.strip()).as(command).matches(expected());
    }
  }

  private String expected() {
    return TOKEN
        .matcher(shown.strip())
        .results()
        .map(
            token -> {
              if (token.group(1) != null) {
                return "\\d*";
              } else if (token.group(2) != null) {
                return ".*";
              }
              return token.group().isBlank() ? "\\s+" : Pattern.quote(token.group());
            })
        .collect(Collectors.joining());
  }
}
