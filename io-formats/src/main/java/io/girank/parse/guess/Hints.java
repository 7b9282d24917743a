package io.girank.parse.guess;

import io.girank.parse.Format;
import io.girank.parse.table.Separator;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What the user said about a file. It overrides any guess.
 *
 * @param header whether a table's first full row is a header
 * @param columns the words of {@code --columns}
 */
public record Hints(
    Optional<Format> format,
    Optional<Charset> charset,
    Optional<Separator> separator,
    Optional<Boolean> header,
    List<String> columns,
    boolean weighted) {

  /** Nothing but, perhaps, the charset. */
  public static Hints of(Optional<Charset> charset) {
    return new Hints(
        Optional.empty(), charset, Optional.empty(), Optional.empty(), List.of(), false);
  }
}
