package io.girank.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.BadInputException;
import io.girank.path.query.PathQuery;

/** Jazzer's target: any text is a path query with a step, or is refused with a reason. */
public final class QueryFuzzer {
  private QueryFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, UTF_8);
    for (String query : new String[] {text, "a :: b " + text}) {
      try {
        assertThat(PathQuery.parse(query).steps()).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e.getMessage()).isNotBlank();
      }
    }
  }
}
