package io.girank.engine.block;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PackedRowsTest {
  @Test
  void rowsOfAnyRangeComeBackAsTheyWere() {
    Random random = new Random(5);
    for (int trial = 0; trial < 500; trial++) {
      int[] shifts = random.ints(3, 0, 32).toArray();
      int[] rows = new int[3 * (1 + random.nextInt(40))];
      Arrays.setAll(rows, at -> Integer.MAX_VALUE - (random.nextInt() >>> 1 >>> shifts[at % 3]));
      assertThat(PackedRows.unpack(PackedRows.pack(Arrays.copyOf(rows, 200), rows.length)))
          .isEqualTo(rows);
    }
  }

  @Test
  void numbersOfEightBitsTakeAQuarterOfTheRoom() {
    assertThat(PackedRows.pack(new Random(5).ints(3000, 1000, 1256).toArray(), 3000))
        .hasSizeLessThan(770);
  }
}
