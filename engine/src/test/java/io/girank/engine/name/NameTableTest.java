package io.girank.engine.name;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class NameTableTest {
  @Property(seed = "1", tries = 200)
  void numbersNamesAsAMapWould(@ForAll List<byte @Size(max = 12) []> names) {
    NameTable table = new NameTable();
    Map<String, Integer> numbers = new HashMap<>();
    for (byte[] name : Stream.concat(names.stream(), names.stream()).toList()) {
      int expected = numbers.computeIfAbsent(Arrays.toString(name), unused -> numbers.size());
      assertThat(table.intern(Span.of(name))).isEqualTo(expected);
      assertThat(table.names().get(expected, new Span()).copy()).isEqualTo(name);
    }
  }

  @Test
  void namesWithTheSameKeyStayApart() {
    Map<Long, String> byKey = new HashMap<>();
    String name = "";
    String twin = null;
    for (int i = 10_000_000; twin == null; i++) {
      name = "name" + i;
      twin = byKey.put(NameTable.key(Span.of(name)), name);
    }
    NameTable table = new NameTable();
    table.intern(Span.of(twin));
    assertThat(table.find(Span.of(name))).isEqualTo(-1);
    assertThat(table.intern(Span.of(name))).isEqualTo(1);
    assertThat(table.find(Span.of(twin))).isZero();
  }

  @Test
  void aNamesKeyDoesNotDependOnItsSurroundings() {
    byte[] line = "xxabcdefghijklmnopqrstuvwxyz".getBytes(UTF_8);
    for (int end = 2; end <= line.length; end++) {
      Span inside = new Span().set(line, 2, end);
      assertThat(NameTable.key(inside)).isEqualTo(NameTable.key(Span.of(inside.copy())));
    }
  }
}
