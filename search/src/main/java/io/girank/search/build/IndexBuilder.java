package io.girank.search.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Preconditions;
import io.girank.engine.BadInputException;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.output.ResultRows;
import io.girank.output.RunFolder;
import io.girank.output.Tsv;
import io.girank.search.build.NodeTextFile.Part;
import io.girank.search.store.DistanceFile;
import io.girank.search.store.Graph;
import io.girank.search.store.GraphWriter;
import io.girank.search.store.IndexFolder;
import io.girank.search.store.NodeIds;
import io.girank.search.text.WordAnalyzer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.StringHelper;

/**
 * Joins finished jobs, labels, texts, tags and share counts by node name, and writes an index.
 * Inputs may come in any order. Memory holds each node's name and a few numbers; texts and distance
 * vectors go straight to disk.
 */
public final class IndexBuilder implements Closeable {

  private final Path folder;
  private final boolean folksonomy;
  private final String language;
  private final Consumer<String> warnings;
  private final Directory files;
  private final NodeTextFile notes;
  private final byte[] indexId = StringHelper.randomId();
  private final GraphWriter graph;
  private boolean hasGraph;
  private final NameTable ids = new NameTable();
  private final BitSet linked = new BitSet();
  private final BitSet described = new BitSet();
  private final IntArrayList rows = new IntArrayList();
  private final List<NodeScores> rankings = new ArrayList<>();
  private final NameTable sharedIds = new NameTable();
  private final List<NodeScores> services = new ArrayList<>();
  private int seeds = -1;

  /** Starts an index in an empty folder. A folksonomy has users beside its resources. */
  public IndexBuilder(Path folder, boolean folksonomy, String language, Consumer<String> warnings)
      throws IOException {
    this.folder = folder;
    this.folksonomy = folksonomy;
    this.language = language;
    this.warnings = warnings;
    files = IndexFolder.directory(folder);
    notes = new NodeTextFile(files);
    graph = new GraphWriter(folder, indexId);
  }

  /** The commands whose results {@link #job} takes. */
  public static String[] jobs() {
    return "pagerank harmonic hits socialrank adaptedrank folkrank distances".split(" ");
  }

  /**
   * Adds a ranking (of HITS, the authorities), or the seed distances. In a folksonomy the distances
   * name nodes as in {@link NodeIds}.
   */
  public void job(RunFolder run) throws IOException {
    String command = run.require(jobs()).command();
    if (command.equals("distances")) {
      distances(run);
      return;
    }
    NodeScores ranking = new NodeScores();
    rankings.add(ranking);
    GraphWriter.Scores stored = graph.ranking(command);
    run.rows()
        .forEach(
            row -> {
              if (List.of("", "resource", "authority").contains(row.kind())) {
                int node = number(row.name());
                ranking.add(node, score(run, row));
                stored.add(node, row.score());
              } else if (folksonomy && !row.kind().equals("hub")) {
                stored.add(number(row.kind(), row.name()), score(run, row));
              }
            });
  }

  private static double score(RunFolder run, ResultRows.Row row) {
    if (!Double.isFinite(row.score())) {
      throw run.damaged("the score of '" + row.name() + "' is not a number");
    }
    return row.score();
  }

  /** Adds the scores of FolkRank's walk with no preference, which {@code related} subtracts. */
  public void baseline(RunFolder run) throws IOException {
    run.rows().forEach(row -> graph.baseline().add(number(row.kind(), row.name()), row.score()));
  }

  private int number(String kind, String name) {
    return switch (kind) {
      case "tag" -> graph.tag(name);
      case "user" -> node(NodeIds.USER + name, linked);
      default -> number(name);
    };
  }

  /** The number of a page or resource, for {@link #link}. */
  public int number(String name) {
    return node(id(name), linked);
  }

  /** Says how PageRank takes the links. */
  public void pageRankSettings(double damping, boolean mergesDuplicates) {
    graph.pageRankSettings(damping, mergesDuplicates);
  }

  public void link(int source, int target, double weight) {
    hasGraph = true;
    graph.link(source, target, weight);
  }

  public void friends(String user, String friend) {
    graph.friends(number("user", user), number("user", friend));
  }

  /**
   * Hands over the ids at both ends of each link so far, of each friendship, and of each user and
   * tagged resource. None can be added after this.
   */
  public void forEachLink(GraphWriter.Ends<String> ends) throws IOException {
    graph.forEachLink((source, target) -> ends.accept(id(source), id(target)));
  }

  private void distances(RunFolder run) throws IOException {
    Preconditions.checkState(seeds < 0, "An index takes one set of seed distances.");
    String direction = run.report().parameters().getOrDefault("direction", "");
    if (!direction.strip().equalsIgnoreCase("both")) {
      warnings.accept(
          "The distances in %s follow link direction, so closeness misses some neighbours; compute them with --direction both."
              .formatted(RunFolder.shown(run.path())));
    }
    DistanceRows job = new DistanceRows(run);
    seeds = job.seedDegrees().length;
    try (DistanceFile.Writer vectors =
        new DistanceFile.Writer(files, indexId, job.seedDegrees(), job.mostHops())) {
      job.hops(
          (name, hops) ->
              rows.set(
                  node(folksonomy ? NodeIds.shortest(name) : name, linked), vectors.add(hops)));
    }
  }

  /** Adds a title. All of a node's labels are searched, and the first is shown. */
  public void label(String name, String label) {
    if (!label.isBlank()) {
      notes.add(node(id(name), described), Part.LABEL, label);
    }
  }

  /** Adds a title that is searched but never shown, such as that of a redirect to the node. */
  public void alias(String name, String title) {
    notes.add(node(id(name), described), Part.ALIAS, title);
  }

  /**
   * Adds the title of a saved page. It is shown unless there is a label; the name is still found.
   */
  public void pageTitle(String name, String title) {
    label(name, title);
    alias(name, NodeIds.title(name));
  }

  public void text(String name, String text) {
    notes.add(node(id(name), described), Part.TEXT, text);
  }

  /** Adds a tag assignment. Repeats count once. */
  public void assignment(String user, String tag, String resource) {
    hasGraph = true;
    int node = number(resource);
    notes.add(node, Part.TAG, Tsv.escape(user) + '\t' + tag);
    graph.assignment(number("user", user), graph.tag(tag), node);
  }

  /** Adds a node's share counts, one for each service. A name with only counts is no node. */
  public void shares(String name, double[] counts) {
    int number = sharedIds.intern(Span.of(id(name)));
    for (int service = 0; service < counts.length; service++) {
      if (service == services.size()) {
        services.add(new NodeScores());
      }
      services.get(service).add(number, counts[service]);
    }
  }

  /** Whether any input so far has named this page or resource. */
  public boolean has(String name) {
    return ids.find(Span.of(id(name))) >= 0;
  }

  /** Hands over the name of each page or resource that an input has named so far. */
  public void forEachName(Consumer<String> names) {
    for (int node = 0; node < rows.size(); node++) {
      if (!folksonomy || !id(node).startsWith(NodeIds.USER)) {
        names.accept(id(node));
      }
    }
  }

  private String id(String name) {
    return folksonomy ? NodeIds.resource(name) : name;
  }

  private int node(String id, BitSet role) {
    int node = ids.intern(Span.of(id));
    if (node == rows.size()) {
      rows.add(-1);
    }
    role.set(node);
    return node;
  }

  /**
   * Writes the index, and {@code facts} with the index's own added as its {@code run.json}. The
   * caller then marks the folder finished with {@code _SUCCESS}, once it is in its final place.
   */
  public void finish(ObjectNode facts) throws IOException {
    if (rows.isEmpty()) {
      throw new BadInputException("The inputs name no node, so there is nothing to index.");
    }
    if (seeds < 0) {
      new DistanceFile.Writer(files, indexId, new long[0], 0).close();
    }
    files.sync(List.of(DistanceFile.NAME));
    int[] order = ids.names().inOrder();
    if (hasGraph) {
      graph.finish(order, node -> folksonomy && id(node).startsWith(NodeIds.USER), folksonomy);
    } else {
      graph.close();
      Files.delete(folder.resolve(Graph.FOLDER));
    }
    writeDocuments(order);
    Span shared = new Span();
    long withShares =
        IntStream.range(0, sharedIds.names().size())
            .filter(number -> ids.find(sharedIds.names().get(number, shared)) >= 0)
            .count();
    if (!linked.isEmpty() && !described.isEmpty() && !described.intersects(linked)) {
      warnings.accept(
          "No label or text belongs to a node of the graph; spell names alike in all files, as in '%s', not '%s'."
              .formatted(id(linked.nextSetBit(0)), id(described.nextSetBit(0))));
    }
    if (withShares < sharedIds.names().size()) {
      warnings.accept(
          "Share counts are left out for names that no other input has: %s of %s."
              .formatted(sharedIds.names().size() - withShares, sharedIds.names().size()));
    }
    facts
        .put("format_version", IndexFolder.FORMAT_VERSION)
        .put("command", IndexFolder.COMMAND)
        .put("language", language)
        .put("nodes", rows.size())
        .put("unlinked_nodes", rows.size() - linked.cardinality())
        .put("seeds", Math.max(0, seeds));
    Files.writeString(folder.resolve(RunFolder.RUN_JSON), facts.toPrettyString() + "\n");
  }

  private void writeDocuments(int[] order) throws IOException {
    notes.finish();
    WordAnalyzer analyzer = new WordAnalyzer(language);
    NodeDocuments documents = new NodeDocuments(analyzer, folksonomy);
    DocumentWriter.write(
        folder.resolve(IndexFolder.LUCENE),
        analyzer,
        order.length,
        () -> {
          IndexInput reader = notes.reader();
          return place -> document(order[place], reader, documents);
        },
        IndexFolder.commitData(indexId, folksonomy, language, hasGraph));
  }

  private Document document(int node, IndexInput reader, NodeDocuments documents)
      throws IOException {
    int shared = sharedIds.find(ids.names().get(node, new Span()));
    double shares =
        shared < 0 ? 0 : services.stream().mapToDouble(service -> service.linear(shared)).sum();
    double rank =
        rankings.stream().mapToDouble(ranking -> ranking.logarithmic(node)).average().orElse(0);
    return documents.of(id(node), notes.read(node, reader), rank, shares, rows.getInt(node));
  }

  private String id(int node) {
    return ids.names().get(node, new Span()).toString();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(graph, notes, files);
  }
}
