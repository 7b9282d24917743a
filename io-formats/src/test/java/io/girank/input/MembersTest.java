package io.girank.input;

import static io.girank.input.Packed.member;
import static io.girank.input.Packed.sample;
import static io.girank.input.Packed.tar;
import static io.girank.input.Packed.zip;
import static io.girank.input.Reading.links;
import static io.girank.input.Reading.tags;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.algorithm.InputKind;
import io.girank.input.find.ArchivePath;
import io.girank.input.plan.InputPlan;
import io.girank.input.unpack.StoredFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MembersTest extends InFolder {
  @ParameterizedTest
  @CsvSource({
    "links.xz, xz",
    "links.zst, zstd",
    "trees.zip, zip member",
    "trees.tar.gzip, tar member in gzip",
    "trees.tar.bzip2, tar member in bzip2",
    "trees.tar.xz, tar member in xz",
    "trees.tar.zstd, tar member in zstd"
  })
  void whatTheToolsPackIsReadAndRefusedOnceCut(String name, String packaging) throws IOException {
    byte[] bytes = Packed.bytes(name);
    Path file = file(bytes);
    assertThat(links(file, "split-size=7").records()).containsExactly("1>2", "2>3");
    InputPlan plan = InputPlan.of(Reading.conf(), InputKind.LINKS, List.of(file.toString()));
    assertThat(plan.wholeFiles().get(0).stored().packaging()).isEqualTo(packaging);
    for (int length = bytes.length - 1; length >= 4; length -= 7) {
      Path cut = file(Arrays.copyOf(bytes, length));
      assertRefused(() -> links(cut), "truncated");
    }
  }

  @Test
  void aBareArchiveIsReadByTheOneMemberThatFits() throws IOException {
    Path movies =
        file(
            zip(
                "ml/README.txt", "one two three\nfour five six\n",
                "ml/ratings.csv", "userId,movieId,rating,timestamp\n1,7,4.0,99\n",
                "ml/tags.csv", "userId,movieId,tag,timestamp\n1,7,slow,99\n",
                "__MACOSX/ml/._tags.csv", "a b c\n"));
    Reading reading = tags(movies);
    assertThat(reading.records()).containsExactly("1|slow|7");
    assertThat(reading.notices()).anyMatch(n -> n.contains("ml/tags.csv") && n.contains("ratings"));
    assertRefused(() -> tags(file(zip("a", "a b\n", "b", "b c\n"))), "no member that fits (a, b)");
    assertRefused(() -> tags(file(zip("a", "a b\n", "README", "x"))), "!a ", "link file");
    assertRefused(() -> links(file(zip("README", "a b\n"))), "!README'");
    assertRefused(() -> links(file(zip())), "empty");
  }

  @Test
  void partsAreListedWithTheGlobThatPicksThem() throws IOException {
    Object[] parts = {
      "g/part-0.gz",
      Reading.gzip("a b\n"),
      "g/part-1.gz",
      Reading.bzip2("c d\n"),
      "g/README",
      "x y\n",
      "g/_SUCCESS",
      ""
    };
    for (Path archive : List.of(file(zip(parts)), file(tar(parts)))) {
      assertRefused(() -> links(archive), "g/part-0.gz, g/part-1.gz", "!g/part-*.gz'");
      for (String all : List.of("g/part-*.gz", "*.gz", "g", "*", "{part-0.gz,part-1.gz}")) {
        assertThat(links(member(archive, all)).records()).containsExactly("a>b", "c>d");
      }
    }
  }

  @Test
  void aBareNameMatchesInASubfolderIfItIsUnique() throws IOException {
    Path archive =
        file(zip("p/x", "a b\n", "q/x", "c d\n", "q/y", "e f\n", "z", "g h\n", "q/z", "i j\n"));
    assertThat(links(member(archive, "y")).records()).containsExactly("e>f");
    assertThat(links(member(archive, "z")).records()).containsExactly("g>h");
    assertThat(
            links(member(archive, "p/x"), "redirects=" + member(file(zip("r", "b k\n")), "r"))
                .records())
        .containsExactly("a>k");
    assertRefused(() -> links(member(archive, "x")), "p/x, q/x");
    assertRefused(() -> links(member(archive, "w")), "no member 'w'", "q/y");
    assertRefused(() -> links(member(file("a b\n"), "x")), "no archive");
  }

  @Test
  void anExistingFileWithAnExclamationMarkWins() throws IOException {
    Path archive = file(zip("x", "a b\n"));
    assertThat(ArchivePath.of(archive + "!x", Reading.conf()).suffix()).isEqualTo("!x");
    assertThat(links(Files.writeString(member(archive, "x"), "c d\n")).records())
        .containsExactly("c>d");
  }

  @Test
  void aTarThatIsCutOrJoinedIsRefused() throws IOException {
    byte[] whole = tar("a", "a b\n", "b", "c d\n");
    for (int length : new int[] {300, 514, 1024, 1100, 1538, 2048}) {
      assertRefused(() -> links(member(file(Arrays.copyOf(whole, length)), "a")), "truncated");
    }
    assertRefused(() -> links(member(file(Reading.concat(whole, whole)), "a")), "damaged");
  }

  @Test
  void aChangedByteOrAPasswordIsRefused() throws IOException {
    byte[] stored = Packed.bytes("trees.zip");
    stored[new String(stored, ISO_8859_1).indexOf("2 3")] = '4';
    assertRefused(() -> links(file(stored)), "damaged zip");
    assertRefused(() -> links(sample("locked.zip")), "encrypted");
    byte[] cut = Arrays.copyOf(Reading.gzip("a b\n"), 15);
    assertRefused(() -> links(file(zip("x.gz", cut, "y", "c d\n"))), "!x.gz", "truncated");
  }

  @Test
  void unpackingHasLimits() throws IOException {
    assertRefused(() -> links(sample("window.xz")), "256 MiB");
    assertRefused(() -> links(sample("window.zst")), "256 MiB");
    assertRefused(() -> links(file(zip("in.zip", zip("x", "a b\n")))), "within an archive");
    assertRefused(() -> links(file(zip("x", new byte[160 << 20]))), "500 times");
    StoredFile bomb =
        InputPlan.of(Reading.conf(), InputKind.LINKS, List.of(sample("bomb.zst").toString()))
            .wholeFiles()
            .get(0)
            .stored();
    try (InputStream text = bomb.open(0, bomb.length(), Reading.conf())) {
      assertRefused(() -> text.transferTo(OutputStream.nullOutputStream()), "500 times");
    }
  }
}
