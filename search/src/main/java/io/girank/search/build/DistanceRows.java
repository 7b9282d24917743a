package io.girank.search.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.engine.name.Span;
import io.girank.engine.option.Values;
import io.girank.output.RunFolder;
import io.girank.output.Tsv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The rows of a {@code distances} job. They are parsed as bytes, since each has a cell for every
 * seed.
 */
record DistanceRows(RunFolder run) {
  private static final byte UNUSUAL = Byte.MAX_VALUE;

  /** By a cell's first two bytes, its distance if they are a digit and a tab, or -1. */
  private static final byte[] SHORT_CELLS = shortCells();

  /** Takes a node's distances from the seeds; the array is reused. */
  interface HopSink {
    void accept(String name, int[] hops) throws IOException;
  }

  long[] seedDegrees() {
    long[] degrees =
        run.facts().path("seed_degrees").valueStream().mapToLong(JsonNode::asLong).toArray();
    if (degrees.length != run.facts().path("seeds").size()
        || Arrays.stream(degrees).anyMatch(degree -> degree < 0)) {
      throw run.damaged("its seeds and their degrees do not match");
    }
    return degrees;
  }

  /** The greatest distance. Only beyond two hops does it matter enough to read the rows for it. */
  int mostHops() throws IOException {
    if (bound() <= 2) {
      return bound();
    }
    int[] most = {0};
    hops((name, hops) -> most[0] = Math.max(most[0], Arrays.stream(hops).max().orElse(0)));
    return most[0];
  }

  private int bound() {
    return Values.countOrAll(run.report().parameters().getOrDefault("max-distance", ""), 0)
        .orElse(Integer.MAX_VALUE);
  }

  void hops(HopSink sink) throws IOException {
    int[] hops = new int[seedDegrees().length];
    int bound = Math.min(bound(), Integer.MAX_VALUE - 1);
    run.forEachRow(
        row -> {
          int nameEnd = fieldEnd(row, row.start());
          int end = nameEnd;
          for (int seed = 0; seed < hops.length; seed++) {
            int start = end + 1;
            int cell = start + 2 < row.end() ? SHORT_CELLS[pair(row.bytes(), start)] : UNUSUAL;
            // Nearly all are one digit or -1, in no order that a branch could predict.
            end = start + 1 + (cell >>> 31);
            if (cell != UNUSUAL && cell <= bound && row.bytes()[end] == '\t') {
              hops[seed] = cell;
              continue;
            }
            end = fieldEnd(row, start);
            hops[seed] = distance(row.bytes(), start, end, bound);
          }
          if (end != row.end()) {
            throw run.damaged("a row has more distances than there are seeds");
          }
          String name = new String(row.bytes(), row.start(), nameEnd - row.start(), UTF_8);
          try {
            sink.accept(Tsv.unescape(name), hops);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static byte[] shortCells() {
    byte[] cells = new byte[1 << Short.SIZE];
    Arrays.fill(cells, UNUSUAL);
    for (byte hops = -1; hops <= 9; hops++) {
      cells[pair((hops + "\t").getBytes(UTF_8), 0)] = hops;
    }
    return cells;
  }

  private static int pair(byte[] bytes, int start) {
    return (bytes[start] & 0xFF) << Byte.SIZE | (bytes[start + 1] & 0xFF);
  }

  private static int fieldEnd(Span row, int start) {
    int end = start;
    while (end < row.end() && row.bytes()[end] != '\t') {
      end++;
    }
    return end;
  }

  private int distance(byte[] bytes, int start, int end, int bound) {
    if (end == start + 2 && bytes[start] == '-' && bytes[start + 1] == '1') {
      return -1;
    }
    long hops = 0;
    int at = start;
    while (at < end && bytes[at] >= '0' && bytes[at] <= '9' && hops <= bound) {
      hops = hops * 10 + bytes[at++] - '0';
    }
    if (at == start || at < end || hops > bound) {
      throw run.damaged("a distance is missing or out of range");
    }
    return (int) hops;
  }
}
