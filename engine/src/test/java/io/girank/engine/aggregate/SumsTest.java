package io.girank.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SumsTest {
  @Test
  void roundingErrorsAreCarriedAlong() {
    Sums first = new Sums();
    first.add(3, 1e16);
    first.add(3, 1);
    Sums total = new Sums();
    total.add(3, 1);
    total.add(first);
    total.add(3, -1e16);
    assertThat(total.get(3)).isEqualTo(2);
  }
}
