package io.girank.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.name.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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
}
