package io.girank.engine.name;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.io.Writable;

/**
 * Numbers distinct names in the order they are first seen. Identity is the name's bytes.
 *
 * <p>Loading is bound by cache misses here, so a slot holds all that a look-up needs: a key, the
 * name's number and where its bytes are. The key of a name under eight bytes is the name itself,
 * which costs one miss. A longer name's key is its hash and length, and a second miss confirms it.
 */
public final class NameTable implements Writable {
  private static final long HASHED = Long.MIN_VALUE;

  private final NameList names = new NameList();

  /** Pairs of a key (0 if free) and of the start of the bytes and the number, 32 bits each. */
  private long[] slots = new long[32];

  /** Takes what is fetched, so that the compiler keeps the reads. */
  @SuppressWarnings("unused")
  private long fetched;

  /** The key under which {@code name} is filed. Never 0. */
  public static long key(Span name) {
    int length = name.length();
    return length < Long.BYTES
        ? NameHash.word(name.bytes(), name.start(), length) | (length + 1L) << 56
        : HASHED | (NameHash.of(name) >>> 32) << 31 | length;
  }

  /** Whether a key stands for a name of eight bytes or more. */
  public static boolean isHashed(long key) {
    return key < 0;
  }

  /** Starts to bring a key's slot into the cache. */
  public void fetch(long key) {
    fetched += slots[(int) NameHash.mix(key) & (slots.length - 2)];
  }

  /** After {@link #fetch}, the same for the bytes that a look-up will compare. */
  public void fetchName(long key) {
    if (isHashed(key)) {
      int at = (int) NameHash.mix(key) & (slots.length - 2);
      if (slots[at] == key) {
        int start = (int) (slots[at + 1] >>> 32);
        fetched += names.byteAt(start) + names.byteAt(start + (int) (key & Integer.MAX_VALUE) - 1);
      }
    }
  }

  public NameList names() {
    return names;
  }

  /** The number of {@code name}, which is added if it is new. */
  public int intern(Span name) {
    return intern(name, key(name));
  }

  /** As {@link #intern(Span)}, for callers that have the {@link #key} already. */
  public int intern(Span name, long key) {
    int at = probe(name, key);
    return slots[at] != 0 ? (int) slots[at + 1] : insert(name, key, at);
  }

  /** The number of {@code name}, or -1. */
  public int find(Span name) {
    int at = probe(name, key(name));
    return slots[at] == 0 ? -1 : (int) slots[at + 1];
  }

  private int probe(Span name, long key) {
    long[] table = slots;
    int mask = table.length - 2;
    int at = (int) NameHash.mix(key) & mask;
    while (table[at] != 0
        && !(table[at] == key && (key > 0 || names.holdsAt((int) (table[at + 1] >>> 32), name)))) {
      at = (at + 2) & mask;
    }
    return at;
  }

  private int insert(Span name, long key, int at) {
    long start = names.byteCount();
    int number = names.add(name);
    slots[at] = key;
    slots[at + 1] = start << 32 | number;
    if (names.size() > slots.length / 3) {
      grow();
    }
    return number;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 2;
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int at = (int) NameHash.mix(old[from]) & mask;
        while (slots[at] != 0) {
          at = (at + 2) & mask;
        }
        slots[at] = old[from];
        slots[at + 1] = old[from + 1];
      }
    }
  }

  @Override
  public void write(DataOutput out) throws IOException {
    names.write(out);
  }

  /** Only for an empty table. */
  @Override
  public void readFields(DataInput in) throws IOException {
    NameList saved = new NameList();
    saved.readFields(in);
    Span name = new Span();
    for (int i = 0; i < saved.size(); i++) {
      intern(saved.get(i, name));
    }
  }

  /** A table in which distinct names have their places in the list. */
  public static NameTable of(List<String> names) {
    NameTable table = new NameTable();
    names.forEach(name -> table.intern(Span.of(name)));
    return table;
  }
}
