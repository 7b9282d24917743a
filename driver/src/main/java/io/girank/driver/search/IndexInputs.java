package io.girank.driver.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.driver.run.Session;
import io.girank.input.PieceReaders;
import io.girank.input.SideFiles;
import io.girank.option.BadInputException;
import io.girank.search.IndexBuilder;
import io.girank.search.SavedPages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The files that an index is made from. */
final class IndexInputs {
  @CommandLine.Option(
      names = "--links",
      paramLabel = "FILE",
      description = "A link graph; with --tags, links between resources. Repeatable.")
  List<String> links = new ArrayList<>();

  @CommandLine.Option(
      names = "--tags",
      paramLabel = "FILE",
      description = "Who gave which tag to which resource. Repeatable.")
  List<String> tags = new ArrayList<>();

  @CommandLine.Option(
      names = "--friends",
      paramLabel = "FILE",
      description = "Links between the users of --tags. Repeatable.")
  List<String> friends = new ArrayList<>();

  @CommandLine.Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "Titles: rdfs:label triples, or a table of name and label. Repeatable.")
  List<String> labels = new ArrayList<>();

  @CommandLine.Option(
      names = "--text",
      paramLabel = "FILE",
      description = "Texts: RDF abstracts, or a table of name and text. Repeatable.")
  List<String> texts = new ArrayList<>();

  @CommandLine.Option(
      names = "--pages",
      paramLabel = "DIR",
      description =
          "Saved HTML or text files, each named by its node's percent-encoded name. Repeatable.")
  List<Path> pages = new ArrayList<>();

  @CommandLine.Option(
      names = "--shares",
      paramLabel = "FILE",
      description = "A table of name and one count column per service.")
  List<String> shares = new ArrayList<>();

  @CommandLine.Option(
      names = "--job",
      paramLabel = "DIR",
      description =
          "The -o folder of a finished ranking or distances job, used instead of running it. Repeatable.")
  List<String> jobs = new ArrayList<>();

  /** Refuses what can be refused without reading. */
  void check() {
    if (Stream.of(links, tags, labels, texts, pages, jobs).allMatch(List::isEmpty)) {
      throw new BadInputException(
          "There is nothing to index; give --links, --tags, --labels, --text, --pages or --job.");
    }
    if (!friends.isEmpty() && tags.isEmpty()) {
      throw new BadInputException(
          "--friends joins the users of --tags; to search a social network itself, give it as --links.");
    }
    if (shares.size() > 1) {
      throw new BadInputException("--shares takes one table; give each service a column in it.");
    }
    pages.forEach(SavedPages::requireFolder);
  }

  /** The inputs as the user named them, for {@code run.json}. */
  void describe(ObjectNode facts) {
    new TreeMap<String, List<?>>(
            Map.of(
                "links", links, "tags", tags, "friends", friends, "labels", labels, "text", texts,
                "pages", pages, "shares", shares, "job", jobs))
        .forEach(
            (flag, files) ->
                files.forEach(file -> facts.withArrayProperty(flag).add(file.toString())));
  }

  /** Saves standard input and pipes to files, since most inputs are read more than once. */
  void resolve(Session session) throws IOException {
    links = session.inputs(links);
    tags = session.inputs(tags);
    friends = session.inputs(friends);
    labels = session.inputs(labels);
    texts = session.inputs(texts);
    shares = session.inputs(shares);
  }

  /** Reads labels, texts and share counts. What a redirect has goes to its target. */
  void readTables(SideFiles files, PieceReaders graph, IndexBuilder index) throws IOException {
    for (String file : labels) {
      files.labels(
          file,
          (name, label) -> {
            String target = finalName(graph, name);
            if (target.equals(name)) {
              index.label(name, label);
            } else {
              index.alias(target, label);
            }
          });
    }
    for (String file : texts) {
      files.texts(file, (name, text) -> index.text(finalName(graph, name), text));
    }
    for (String file : shares) {
      files.shares(file, (name, counts) -> index.shares(finalName(graph, name), counts));
    }
  }

  /**
   * Reads the saved pages. The index must have its other nodes by now, to match file names with.
   */
  void readPages(PieceReaders graph, IndexBuilder index, Consumer<String> warnings)
      throws IOException {
    SavedPages saved = new SavedPages(name -> index.has(finalName(graph, name)), warnings);
    for (Path folder : pages) {
      saved.read(folder, (name, text) -> index.text(finalName(graph, name), text));
    }
  }

  private static String finalName(PieceReaders graph, String name) {
    try {
      return graph.finalName(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
