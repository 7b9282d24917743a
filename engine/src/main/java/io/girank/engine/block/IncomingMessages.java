package io.girank.engine.block;

import io.girank.block.Parcel;
import io.girank.engine.name.Span;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;

/** The {@link OutgoingMessages} that reached a block. */
public final class IncomingMessages {
  private final List<Parcel.Content> parcels;

  /** One block's words on one topic, to be read in order. */
  public record Message(int sender, LongBuffer words) {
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

  public IncomingMessages(Iterable<Parcel> parcels) {
    this.parcels = Parcel.bySender(parcels);
  }

  /** The messages on a topic, by sender. */
  public List<Message> about(Enum<?> topic) {
    List<Message> messages = new ArrayList<>();
    for (Parcel.Content parcel : parcels) {
      int[] ends = parcel.ints();
      for (int pair = 0, start = 0; pair < ends.length; start = ends[pair + 1], pair += 2) {
        if (ends[pair] == topic.ordinal()) {
          messages.add(
              new Message(
                  parcel.sender(), LongBuffer.wrap(parcel.longs(), start, ends[pair + 1] - start)));
        }
      }
    }
    return messages;
  }
}
