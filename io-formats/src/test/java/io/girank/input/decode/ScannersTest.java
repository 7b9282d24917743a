package io.girank.input.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.name.Span;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.recognise.GuessReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The hand-written byte scanners against the JDK. */
class ScannersTest {
  @Property(tries = 3000, seed = "1")
  void utf8IsValidAsFarAsTheJdkDecodesIt(@ForAll("edgyBytes") byte[] bytes) {
    ByteBuffer decoded = ByteBuffer.wrap(bytes);
    UTF_8.newDecoder().decode(decoded, CharBuffer.allocate(bytes.length), true);
    assertThat(Utf8.validUntil(bytes, 0, bytes.length)).isEqualTo(decoded.position());
  }

  @Property(tries = 300, seed = "2")
  void linesEndWhereTheJdkEndsThemHoweverTheBytesArrive(
      @ForAll("texts") String text, @ForAll @IntRange(min = 1, max = 9) int step)
      throws IOException {
    InputStream dripping =
        new ByteArrayInputStream(text.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, step));
          }
        };
    Lines lines = new Lines(dripping, Encoding.STRICT, new GuessReport("text"));
    List<String> read = new ArrayList<>();
    while (lines.next()) {
      read.add(lines.text());
    }
    assertThat(read).isEqualTo(text.lines().toList());
  }

  @Property(tries = 2000, seed = "3")
  void decimalsAreRoundedAsTheJdkRoundsThem(
      @ForAll long digits, @ForAll @IntRange(max = 18) int scale) {
    String text = BigDecimal.valueOf(digits, scale).abs().toPlainString();
    assertThat(DecimalMark.POINT.parse(Span.of(text))).isEqualTo(Double.parseDouble(text));
    assertThat(DecimalMark.COMMA.parse(Span.of(text.replace('.', ','))))
        .isEqualTo(Double.parseDouble(text));
  }

  @Provide
  Arbitrary<byte[]> edgyBytes() {
    return Arbitraries.of(
            0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xE1, 0xED, 0xF0, 0xF4,
            0xF5)
        .map(Integer::byteValue)
        .array(byte[].class)
        .ofMaxSize(6);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("ab é\r\n").ofMaxLength(40);
  }
}
