package io.girank.input;

import static io.girank.input.Reading.bzip2;
import static io.girank.input.Reading.concat;
import static io.girank.input.Reading.gzip;
import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.algorithm.InputKind;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArchivesTest extends InFolder {
  private static final List<String> LINKS =
      new Random(1).ints(30_000, 0, 1_000_000).mapToObj(n -> n + ">" + n % 977).toList();
  private static final String TEXT =
      "source\ttarget\r\n" + String.join("\r\n", LINKS).replace('>', '\t') + "\r\n";

  @Test
  void aBzip2FileGivesEveryLinkOnceUnderAnySplitSize() throws IOException {
    Path file = file(bzip2(TEXT));
    for (int size : new int[] {3001, 20_000, 33_333, 70_000}) {
      Reading reading = links(file, "split-size=" + size);
      assertThat(reading.pieces()).isGreaterThan(1);
      assertThat(reading.records()).isEqualTo(LINKS);
    }
  }

  @Test
  void aPieceMayStartAtAnyByteOfJoinedStreams() throws IOException {
    // Guessing reads the first stream. The others cut lines, a CRLF and an empty stream.
    String first = "a\tb\n".repeat(17_000);
    Path file =
        file(
            concat(
                bzip2(first + "c"),
                bzip2("c\td\r"),
                bzip2(""),
                bzip2("\ne\tf\ng"),
                bzip2("\th\nodd")));
    Reading reading = links(file, "split-size=1");
    assertThat(reading.pieces()).isGreaterThan(100);
    assertThat(reading.records()).hasSize(17_003).endsWith("a>b", "cc>d", "e>f", "g>h");
    assertThat(reading.positions()).containsExactly("line 17004");
  }

  @Test
  void gzipFilesJoinedEndToEndAreBothRead() throws IOException {
    assertThat(links(file(concat(gzip("a b\n"), gzip("c d\n")))).records())
        .containsExactly("a>b", "c>d");
  }

  @Test
  void zerosAfterTheEndArePaddingUnlessDataFollows() throws IOException {
    for (byte[] archive : List.of(gzip(TEXT), bzip2(TEXT), concat(bzip2(TEXT), bzip2("")))) {
      for (int zeros : new int[] {1, 5, 20_000}) {
        assertThat(links(file(concat(archive, new byte[zeros])), "split-size=9000").records())
            .isEqualTo(LINKS);
      }
      assertRefused(() -> links(file(concat(archive, new byte[9], archive))), "damaged");
    }
  }

  @Test
  void aCutAtAnyByteIsRefused() throws IOException {
    for (byte[] archive : List.of(gzip("a b\nc d\n"), bzip2("a b\nc d\n"))) {
      byte[] two = concat(archive, archive);
      for (int length = 4; length < two.length; length++) {
        if (length != archive.length) {
          Path file = file(Arrays.copyOf(two, length));
          assertRefused(() -> links(file), "truncated");
        }
      }
    }
  }

  @Test
  void aBlockWithADamagedMarkIsNotPassedOver() throws IOException {
    byte[] first = bzip2("a b\n".repeat(17_000));
    byte[] archive = concat(first, bzip2("c d\n"), bzip2("e f\n"));
    for (int at : new int[] {7, first.length + 7, first.length + 25}) {
      byte[] damaged = archive.clone();
      damaged[at] ^= 1;
      assertRefused(() -> links(file(damaged)), "damaged bzip2");
      assertRefused(() -> links(file(damaged), "split-size=10"), "damaged bzip2");
    }
  }

  @Test
  void aSmallBzip2FileGoesToAllThreadsAndALargePlainOneToFewPieces() throws IOException {
    assertThat(pieces(file(concat(bzip2(TEXT), bzip2(TEXT), bzip2(TEXT), bzip2(TEXT))), 4))
        .hasSize(4);
    Path large = file(TEXT);
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(3_000_000_000L);
    }
    assertThat(pieces(large, 2))
        .extracting(InputPiece::length)
        .containsOnly(750_000_000L)
        .hasSize(4);
  }

  private static List<InputPiece> pieces(Path file, int threads) throws IOException {
    return InputPlan.of(Reading.conf(), InputKind.LINKS, List.of(file.toString())).pieces(threads);
  }
}
