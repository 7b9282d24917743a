package io.girank.tests.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Seeded inputs, large enough for several splits. */
final class Samples {
  private Samples() {}

  /** N-Triples in several bzip2 blocks, with repeats, dangling nodes and one broken line. */
  static Path triples(Path folder) throws IOException {
    Random random = new Random(3);
    Path file = folder.resolve("links.nt.bz2");
    try (OutputStream out = new BZip2CompressorOutputStream(Files.newOutputStream(file), 1)) {
      for (int i = 0; i < 8000; i++) {
        String triple =
            "<http://example.org/n%d> <http://example.org/%s> <http://example.org/n%d> .\n"
                .formatted(
                    random.nextInt(1500),
                    random.nextBoolean() ? "knows" : "likes",
                    random.nextInt(1 + random.nextInt(2000)));
        out.write((i == 4000 ? "<http://example.org/broken\n" : triple).getBytes(UTF_8));
      }
    }
    return file;
  }

  /** One folksonomy, whose rows repeat far apart, as a clean file. */
  static Path tags(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("clean.csv"), "user,tag,resource\n" + rows("u%1$d,\"%2$s\",r%3$d\n"));
  }

  /** The same as a folder of files such as spreadsheets save, each with all the rows. */
  static Path untidyTags(Path folder) throws IOException {
    Path files = Files.createDirectory(folder.resolve("Täg files, 2"));
    Files.writeString(
        files.resolve("excel.csv"),
        "sep=;\r\nMy tags;;\r\n;;\r\n Tag ;RESOURCE;User\r\n"
            + rows("\"%2$s\";r%3$d;u%1$d\r\n")
            + ";;\r\n",
        Charset.forName("windows-1252"));
    Files.writeString(
        files.resolve("unicode.txt"),
        "user\ttag\tresource\r" + rows("u%1$d\t\"%2$s\"\tr%3$d\r").strip(),
        StandardCharsets.UTF_16);
    Files.writeString(
        files.resolve("marked.csv"),
        "\uFEFFUSER,TAG,RESOURCE\n\n" + rows("u%1$d,\"%2$s\",r%3$d\n"));
    Files.writeString(files.resolve("_SUCCESS"), "");
    Files.writeString(files.resolve(".hidden"), "no,such,row\n");
    return files;
  }

  private static String rows(String format) {
    Random random = new Random(4);
    List<String> tags = List.of("jazz", "rock", "café", "a, b; c", "two\nlines", "blues", "folk");
    return IntStream.range(0, 1500)
        .mapToObj(
            row ->
                format.formatted(
                    random.nextInt(30),
                    tags.get(random.nextInt(tags.size())),
                    random.nextInt(1 + random.nextInt(40))))
        .collect(Collectors.joining());
  }
}
