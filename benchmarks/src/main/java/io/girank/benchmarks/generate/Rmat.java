package io.girank.benchmarks.generate;

import static io.girank.benchmarks.generate.Sink.bytes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * An R-MAT graph with the quadrant probabilities 0.57, 0.19, 0.19 and 0.05, and about 16 links per
 * possible node. Links come in random order, repeats and loops included, and node numbers are
 * permuted so that they say nothing about degree.
 */
final class Rmat {
  private static final int UNIT = 1 << 16;
  private static final int END_OF_A = (int) (0.57 * UNIT);
  private static final int END_OF_B = (int) (0.76 * UNIT);
  private static final int END_OF_C = (int) (0.95 * UNIT);

  private interface LinkWriter {
    void write(int source, int target) throws IOException;
  }

  private final int links;
  private final int scale;

  Rmat(int links) {
    this.links = links;
    this.scale = (int) Math.max(1, Math.round(Math.log(links / 16.0) / Math.log(2)));
  }

  void writeEdges(Path folder) throws IOException {
    byte[] tab = bytes("\t");
    byte[] end = bytes("\n");
    try (Sink text = new Sink(folder.resolve("links.tsv"));
        Sink ints = new Sink(folder.resolve("links.ints"))) {
      generate(
          (source, target) -> {
            text.decimal(source).text(tab).decimal(target).text(end);
            ints.binary(source).binary(target);
          });
    }
  }

  /** The same links as {@link #writeEdges}, spelt as in DBpedia's page links. */
  void writeTriples(Path folder) throws IOException {
    String page = "<http://dbpedia.org/resource/Page_";
    byte[] start = bytes(page);
    byte[] middle = bytes("> <http://dbpedia.org/ontology/wikiPageWikiLink> " + page);
    byte[] end = bytes("> .\n");
    try (Sink text = new Sink(folder.resolve("links.nt"))) {
      generate(
          (source, target) ->
              text.text(start).decimal(source).text(middle).decimal(target).text(end));
    }
  }

  private void generate(LinkWriter writer) throws IOException {
    SplittableRandom random = new SplittableRandom(Generate.SEED);
    int[] names = Draws.permutation(random, 1 << scale);
    for (int link = 0; link < links; link++) {
      int source = 0;
      int target = 0;
      long bits = 0;
      for (int level = 0; level < scale; level++) {
        bits = level % 4 == 0 ? random.nextLong() : bits >>> 16;
        int draw = (int) bits & (UNIT - 1);
        // Sign bits stand in for comparisons, whose branches no processor could predict.
        int pastA = (END_OF_A - 1 - draw) >>> 31;
        int pastB = (END_OF_B - 1 - draw) >>> 31;
        int pastC = (END_OF_C - 1 - draw) >>> 31;
        source = source << 1 | pastB;
        target = target << 1 | (pastA ^ pastB ^ pastC);
      }
      writer.write(names[source], names[target]);
    }
  }
}
