package io.girank.benchmarks.generate;

import static io.girank.benchmarks.generate.Sink.bytes;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * A skewed folksonomy: ten million assignments have a million users, 600,000 resources and 80,000
 * tags, and other sizes keep those shares. Rows come in random order. One in a hundred is written a
 * second time with a capital letter in its tag, so that cleaning and merging change the answer.
 */
final class Folksonomy {
  private static final int USER = 0;
  private static final int TAG = 1;
  private static final int RESOURCE = 2;
  private static final int WIDTH = 3;

  private final SplittableRandom random = new SplittableRandom(Generate.SEED);
  private final int count;
  private final int users;
  private final int resources;
  private final int tags;
  private final int[] rows;

  Folksonomy(int count) {
    this.count = count;
    this.users = count / 10;
    this.resources = (int) (count * 6L / 100);
    this.tags = count / 125;
    this.rows = new int[Math.multiplyExact(count, WIDTH)];
  }

  void write(Path folder) throws IOException {
    int row = 0;
    for (int user = 0; user < users; user++) {
      // Each user has one assignment; the rest are shared out as Draws.skewed would.
      int end = user + 1 + (int) Math.round((count - users) * Math.cbrt((user + 1.0) / users));
      LongSet seen = new LongOpenHashSet(end - row);
      for (; row < end; row++) {
        assign(row, user, seen);
      }
    }
    try (Sink ints = new Sink(folder.resolve("assignments.ints"))) {
      for (int value : rows) {
        ints.binary(value);
      }
    }
    writeText(folder.resolve("assignments.tsv"));
  }

  private void assign(int row, int user, LongSet seen) {
    int resource;
    int tag;
    // Every sixteenth row takes the next resource in turn, so that none goes untagged.
    boolean inTurn = row % 16 == 0;
    do {
      resource = inTurn ? row / 16 % resources : Draws.skewed(random, resources);
      // Half of the tags describe the resource, as real ones do; the rest follow fashion.
      tag =
          random.nextBoolean()
              ? (int) ((resource * 7919L + random.nextInt(4)) % tags)
              : Draws.skewed(random, tags);
    } while (!seen.add((long) resource << 32 | tag));
    rows[row * WIDTH + USER] = user;
    rows[row * WIDTH + TAG] = tag;
    rows[row * WIDTH + RESOURCE] = resource;
  }

  private void writeText(Path file) throws IOException {
    byte[] user = bytes("user");
    byte[] tag = bytes("\ttag");
    byte[] capitalTag = bytes("\tTag");
    byte[] resource = bytes("\titem");
    byte[] end = bytes("\n");
    try (Sink text = new Sink(file)) {
      text.text(bytes("user\ttag\tresource\n"));
      for (int drawn : Draws.permutation(random, count + count / 100)) {
        boolean repeat = drawn >= count;
        int at = (repeat ? (drawn - count) * 100 : drawn) * WIDTH;
        text.text(user).decimal(rows[at + USER]);
        text.text(repeat ? capitalTag : tag).decimal(rows[at + TAG]);
        text.text(resource).decimal(rows[at + RESOURCE]).text(end);
      }
    }
  }
}
