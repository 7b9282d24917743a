package io.girank.engine.block;

import io.girank.block.Parcel;
import io.girank.engine.name.Span;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;

/** The {@link Mail} that reached a block. */
public final class Inbox {
  private final List<Parcel.Content> parcels;

  /** One block's words on one topic, to be read in order. */
  public record Letter(int sender, LongBuffer words) {
    public boolean hasMore() {
      return words.hasRemaining();
    }

    public long word() {
      return words.get();
    }

    public Span name() {
      int length = (int) words.get();
      ByteBuffer bytes = ByteBuffer.allocate(length + Long.BYTES - 1);
      while (bytes.remaining() >= Long.BYTES) {
        bytes.putLong(words.get());
      }
      return new Span().set(bytes.array(), 0, length);
    }
  }

  public Inbox(Iterable<Parcel> parcels) {
    this.parcels = Parcel.bySender(parcels);
  }

  /** The letters on a topic, by sender. */
  public List<Letter> about(Enum<?> topic) {
    List<Letter> letters = new ArrayList<>();
    for (Parcel.Content parcel : parcels) {
      int[] ends = parcel.ints();
      for (int pair = 0, start = 0; pair < ends.length; start = ends[pair + 1], pair += 2) {
        if (ends[pair] == topic.ordinal()) {
          letters.add(
              new Letter(
                  parcel.sender(), LongBuffer.wrap(parcel.longs(), start, ends[pair + 1] - start)));
        }
      }
    }
    return letters;
  }
}
