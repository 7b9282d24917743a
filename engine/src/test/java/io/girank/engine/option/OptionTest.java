package io.girank.engine.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.NotEmpty;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTest {
  private final Configuration conf = new Configuration(false);

  @Property(seed = "1", tries = 100)
  void listsSurviveTheTripThroughXml(
      @ForAll @NotEmpty List<@NotEmpty @CharRange(from = 0, to = 0x17F) String> values)
      throws IOException {
    Option<List<String>> list = Option.list("names", "NAME", "");
    list.set(conf, values.toArray(String[]::new));
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    conf.writeXml(xml);
    Configuration shipped = new Configuration(false);
    shipped.addResource(new ByteArrayInputStream(xml.toByteArray()));
    assertThat(list.get(shipped)).isEqualTo(values);
  }

  @Test
  void aNameIsNotTakenForAVariable() {
    Option<String> name = Option.text("name", "NAME", "");
    name.set(conf, "${user.home}");
    assertThat(name.get(conf)).isEqualTo("${user.home}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "1f", "0x1p-1", "1.01", "-0.1", "0,5", ""})
  void aNumberOutsideItsRangeIsNamed(String text) {
    assertThatThrownBy(() -> Option.number("damping", 0, 1, "").parse(text))
        .hasMessage("--damping must be a number from 0 to 1, not '" + text + "'.");
  }

  @ParameterizedTest
  @CsvSource({"4096, 4096", "64k, 65536", "1MB, 1048576", "2GiB, 2147483648"})
  void sizesHaveBinaryUnits(String text, long bytes) {
    assertThat(Option.bytes("size", "").parse(text)).isEqualTo(bytes);
  }
}
