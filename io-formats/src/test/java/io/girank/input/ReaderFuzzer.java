package io.girank.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.job.InputCounts;
import io.girank.input.read.SideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Jazzer's target; {@code CONTRIBUTING.md} has the command. Any bytes must be read or refused, and
 * give the same records and broken lines whether the file is read whole or in pieces.
 */
public final class ReaderFuzzer {
  private static final List<String> OPTIONS =
      List.of(
          "sample=1",
          "weighted",
          "strict",
          "normalize-iris",
          "clean-tags=split",
          "tag-separator=;",
          "format=ntriples",
          "format=turtle",
          "format=adjacency",
          "format=pairs",
          "format=bookmarks",
          "encoding=Shift_JIS",
          "encoding=ISO-8859-7",
          "header=yes",
          "format=trig",
          "format=rdf-xml",
          "format=graphml",
          "format=gexf",
          "format=gml",
          "format=pajek",
          "format=dimacs",
          "format=dot",
          "format=node-link",
          "format=json-ld",
          "format=metis",
          "format=lgl",
          "format=matrix",
          "format=edge-index",
          "format=delicious",
          "normalize-unicode",
          "format=giraph-json",
          "undirected",
          "drop-loops",
          "quotes=brackets",
          "quotes=single",
          "quotes=minimal",
          "columns=source,targets",
          "drop-nodes=*a?");

  /** A declared size is honoured, and a billion nodes would only use up the time. */
  private static final Pattern LARGE_SIZE =
      Pattern.compile(
          "(?m)^\\D*\\d{5,10}([\\s,;]*$|\\s+\\d{5})|(?i:\\*vertices|p\\s+\\w+)\\s+\\d{5}");

  private ReaderFuzzer() {}

  /** Loads the libraries ahead, since under instrumentation that takes as long as a hang. */
  public static void fuzzerInitialize() throws IOException {
    for (String text :
        List.of(
            "000<rdf:RDF xmlns:rdf='x:'/>",
            "000<gexf a=''>",
            "000[1,0,[]]",
            "000{\"@id\":\"x:a\"}",
            "000graph [ a \"&lt;\" ]",
            "\0\0\0a b\nc",
            "\0\0\0@prefix : <x:> . :a :p 1, ?",
            "\2\12\0<A>",
            "\3\0\0a")) {
      fuzzerTestOneInput(text.getBytes(UTF_8));
    }
  }

  /**
   * The first three bytes choose the reader, an option and the split size. The seeds in {@code
   * src/test/fuzz/seeds} start with {@code 000}, which reads links with no option.
   */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length < 3) {
      return;
    }
    byte[] bytes = Arrays.copyOfRange(data, 3, data.length);
    if (LARGE_SIZE.matcher(new String(bytes, UTF_8).replace("\0", "")).find()) {
      return;
    }
    Path file = Files.write(Files.createTempFile("girank-fuzz", ""), bytes);
    try {
      int reader = Math.floorMod(data[0], InputKind.values().length + 1);
      String option = OPTIONS.get(Math.floorMod(data[1], OPTIONS.size()));
      if (reader == InputKind.values().length) {
        readSideFile(file.toString(), data[2], option);
      } else {
        InputKind content = InputKind.values()[reader];
        int size = 1 + bytes.length / (2 + Math.floorMod(data[2], 5));
        assertThat(outcome(content, file, option, "split-size=" + size))
            .isEqualTo(outcome(content, file, option));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static List<?> outcome(InputKind content, Path file, String... options)
      throws IOException {
    try {
      Reading reading = Reading.of(content, file, options);
      return List.of(
          reading.records(),
          reading.nodes(),
          reading.rejected(),
          reading.inputCounts().count(InputCounts.LINES));
    } catch (BadInputException e) {
      return List.of(e.getMessage());
    }
  }

  private static void readSideFile(String path, int kind, String option) throws IOException {
    SideFiles files = new SideFiles(Reading.conf(option), warning -> {});
    try {
      switch (kind & 3) {
        case 0 -> files.labels(path, (name, label, preference) -> assertThat(name).isNotEmpty());
        case 1 -> files.texts(path, (name, text, preference) -> assertThat(text).isNotEmpty());
        case 2 -> files.shares(path, (name, counts) -> assertThat(counts).isNotEmpty());
        default -> files.names(path, name -> assertThat(name).isNotEmpty());
      }
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining("girank-fuzz");
    }
  }
}
