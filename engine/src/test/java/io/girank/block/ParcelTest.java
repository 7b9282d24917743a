package io.girank.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.giraph.utils.WritableUtils;
import org.junit.jupiter.api.Test;

class ParcelTest {
  private static final int BYTES = 200;

  private static Parcel overTheWire(Parcel piece) {
    byte[] bytes = WritableUtils.writeToByteArray(piece);
    assertThat(bytes.length).isLessThanOrEqualTo(BYTES + 16);
    Parcel read = new Parcel();
    WritableUtils.readFieldsFromByteArray(bytes, read);
    return read;
  }

  @Test
  void piecesAreSmallAndJoinAgainInWhateverOrderTheyArrive() {
    Random random = new Random(1);
    List<Parcel.Content> sent = new ArrayList<>();
    List<Parcel> pieces = new ArrayList<>();
    for (int serial = 0; serial < 300; serial++) {
      int most = serial % 2 == 0 ? 12 : 90;
      Parcel parcel =
          new Parcel(
              serial / 3,
              random.ints(random.nextInt(most)).toArray(),
              random.longs(random.nextInt(most)).toArray(),
              random.doubles(random.nextInt(most)).toArray());
      sent.add(parcel.content());
      parcel.cut(BYTES, serial, piece -> pieces.add(overTheWire(piece)));
    }
    Collections.shuffle(pieces, random);

    assertThat(Parcel.bySender(pieces)).usingRecursiveComparison().isEqualTo(sent);
  }

  @Test
  void aPieceDoesNotPassForTheWhole() {
    List<Parcel> pieces = new ArrayList<>();
    new Parcel(0, new int[100], Parcel.NO_LONGS, Parcel.NO_DOUBLES).cut(BYTES, 0, pieces::add);

    assertThatThrownBy(pieces.get(0)::content).hasMessageContaining("bySender");
  }
}
