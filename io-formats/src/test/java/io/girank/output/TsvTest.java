package io.girank.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.name.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TsvTest {
  private static final String PLAIN = "a\tb\nc\rd\\né";
  private static final String ESCAPED = "a\\tb\\nc\\rd\\\\né";

  @Test
  void tabsLineBreaksAndBackslashesAreEscaped() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Tsv.write(out, Span.of(PLAIN));
    assertThat(out.toString(UTF_8)).isEqualTo(ESCAPED);
    assertThat(Tsv.escape(PLAIN)).isEqualTo(ESCAPED);
  }

  @Test
  void unescapingRestoresTheFieldAndKeepsAStrayBackslash() {
    assertThat(Tsv.unescape(ESCAPED + "\\x\\")).isEqualTo(PLAIN + "\\x\\");
  }

  @Test
  void aNumberHasAllItsDigitsAndNoExponent() {
    assertThat(
            DoubleStream.of(0.0015, 9.7e-4, -1.2345678901234567e-9, 1e7, 0).mapToObj(Tsv::number))
        .containsExactly("0.0015", "0.00097", "-0.0000000012345678901234566", "10000000.0", "0.0");
  }
}
