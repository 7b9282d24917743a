package io.girank.input.select;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.name.Span;
import io.girank.input.Cleaning;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagCleanerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SPLIT | @java          | [java]
          SPLIT | @@java         | [java]
          SPLIT | '#java6@'      | [java6]
          SPLIT | design!$%@art  | [design, art]
          SPLIT | art!#,         | [art]
          SPLIT | «Café»; sci-fi | [café, sci-fi]
          SPLIT | (हिन्दी)          | [हिन्दी]
          SPLIT | :-)            | []
          FOLD  | ' C# '         | [c#]
          FOLD  | CAFE\u0301\u00A0 | [café]
          NONE  | ' Jazz'        | [ Jazz]
          """)
  void tagsAreCleanedAsDefined(Cleaning cleaning, String tag, String expected) {
    List<String> tags = new ArrayList<>();
    int count = new TagCleaner(cleaning).clean(Span.of(tag), clean -> tags.add(clean.toString()));
    assertThat(tags).hasToString(expected).hasSize(count);
  }
}
