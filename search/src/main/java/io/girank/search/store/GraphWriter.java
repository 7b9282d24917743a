package io.girank.search.store;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.io.Closer;
import io.girank.engine.job.RunReport;
import io.girank.engine.name.Kind;
import io.girank.engine.name.NameList;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.search.store.RowsWriter.Repeats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gathers an index's graph, and writes it once the documents have their order. Until then a node is
 * any number from 0 up, and a tag is what {@link #tag} gives. Links wait on disk.
 */
public final class GraphWriter implements Closeable {
  private final ColumnFolder files;
  private final Closer open = Closer.create();
  private final SpillFile links;
  private final SpillFile friends;
  private final SpillFile assignments;
  private final NameTable tags = new NameTable();
  private final Scores baseline = new Scores("");
  private final List<Scores> rankings = new ArrayList<>();
  private Repeats repeats = Repeats.SUM;
  private double damping = 0.85;
  private int[] documents = {};
  private int[] tagPlaces = {};

  /** A score for some nodes and tags. */
  public static final class Scores {
    private final String name;
    private final IntArrayList nodes = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    private Scores(String name) {
      this.name = name;
    }

    public void add(int node, double score) {
      nodes.add(node);
      values.add(score);
    }
  }

  /** Starts the graph in an index's folder. */
  public GraphWriter(Path index, byte[] indexId) throws IOException {
    files = open.register(new ColumnFolder(index.resolve(Graph.FOLDER), indexId));
    links = open.register(new SpillFile(files, Graph.OUT));
    friends = open.register(new SpillFile(files, Graph.FRIENDS));
    assignments = open.register(new SpillFile(files, Graph.POSTS));
  }

  /** Says how PageRank takes the links. */
  public void pageRankSettings(double pageRankDamping, boolean mergesDuplicates) {
    damping = pageRankDamping;
    repeats = mergesDuplicates ? Repeats.MAX : Repeats.SUM;
  }

  /** The number of a tag, which is negative. */
  public int tag(String name) {
    return ~tags.intern(Span.of(name));
  }

  public void link(int source, int target, double weight) {
    links.add(source, target, RowsWriter.bits(weight));
  }

  public void friends(int user, int friend) {
    friends.add(user, friend, RowsWriter.ONE);
    friends.add(friend, user, RowsWriter.ONE);
  }

  public void assignment(int user, int tag, int resource) {
    assignments.add(user, resource, tag);
  }

  /** Takes the scores of a job. */
  public Scores ranking(String command) {
    Scores scores = new Scores(command);
    rankings.add(scores);
    return scores;
  }

  /** Takes those of {@link Graph#baseline}. */
  public Scores baseline() {
    return baseline;
  }

  private int place(int node) {
    return node < 0 ? tagPlaces[~node] : documents[node];
  }

  /**
   * Writes the graph.
   *
   * @param order the nodes in the order of their documents
   */
  public void finish(int[] order, IntPredicate isUser, boolean folksonomy) throws IOException {
    documents = new int[order.length];
    IntStream.range(0, order.length).forEach(place -> documents[order[place]] = place);
    writeTags();
    int size = order.length + tagPlaces.length;
    Kind[] kinds = new Kind[size];
    Arrays.setAll(
        kinds,
        node ->
            node >= order.length ? Kind.TAG : isUser.test(order[node]) ? Kind.USER : Kind.RESOURCE);
    try (ColumnFolder.Writer out = files.create(Graph.KINDS)) {
      Arrays.stream(kinds)
          .forEach(kind -> out.addByte((byte) List.of(Kind.values()).indexOf(kind)));
    }
    try (ColumnFolder.Writer out = files.create(Graph.BASELINE)) {
      Arrays.stream(spread(baseline, folksonomy ? size : 0, 0)).forEach(out::addDouble);
    }
    for (int number = 0; number < rankings.size(); number++) {
      Ranking.write(files, number, spread(rankings.get(number), size, Double.NaN), kinds);
    }
    Rows pairs = writeRows(size, order.length);
    List<Integer> counts =
        Stream.of(Kind.values())
            .map(
                kind ->
                    (int)
                        IntStream.range(0, size)
                            .filter(node -> kinds[node] == kind && pairs.degree(node) > 0)
                            .count())
            .toList();
    files.write(
        Graph.FACTS,
        RunReport.JSON.writeValueAsBytes(
            new Graph.Facts(
                size,
                folksonomy,
                damping,
                counts,
                rankings.stream().map(scores -> scores.name).toList())));
    close();
  }

  private void writeTags() throws IOException {
    NameList sorted = new NameList();
    tagPlaces = new int[tags.names().size()];
    for (int tag : tags.names().inOrder()) {
      tagPlaces[tag] = documents.length + sorted.add(tags.names().get(tag, new Span()));
    }
    ByteArrayDataOutput bytes = ByteStreams.newDataOutput();
    sorted.write(bytes);
    files.write(Graph.TAGS, bytes.toByteArray());
  }

  private double[] spread(Scores scores, int size, double absent) {
    double[] all = new double[size];
    Arrays.fill(all, absent);
    for (int i = 0; i < scores.nodes.size(); i++) {
      all[place(scores.nodes.getInt(i))] = scores.values.getDouble(i);
    }
    return all;
  }

  /** Returns the pairs. */
  private Rows writeRows(int size, int firstTag) throws IOException {
    Rows out = sort(links, Graph.OUT, size, repeats);
    Rows in =
        RowsWriter.sort(
            files,
            Graph.IN,
            size,
            Repeats.MAX,
            sink ->
                forEach(
                    out,
                    size,
                    (node, entry) -> sink.entry(out.target(entry), node, RowsWriter.ONE)));
    Rows posts = sort(assignments, Graph.POSTS, size, Repeats.DISTINCT);
    Rows pairs =
        RowsWriter.sort(
            files,
            Graph.PAIRS,
            size,
            Repeats.SUM,
            sink ->
                forEach(
                    posts,
                    size,
                    (user, entry) -> {
                      int[] three = {user, posts.target(entry), posts.value(entry)};
                      for (int i = 0; i < three.length; i++) {
                        sink.entry(three[i], three[(i + 1) % 3], RowsWriter.ONE);
                        sink.entry(three[i], three[(i + 2) % 3], RowsWriter.ONE);
                      }
                    }));
    writeUndirected(
        Stream.of(out, in, pairs, sort(friends, Graph.FRIENDS, size, Repeats.MAX))
            .filter(rows -> !rows.isEmpty())
            .toArray(Rows[]::new),
        size,
        firstTag);
    return pairs;
  }

  private Rows sort(SpillFile spool, String name, int size, Repeats rule) throws IOException {
    spool.finish();
    return RowsWriter.sort(
        files,
        name,
        size,
        rule,
        sink ->
            spool.forEach(
                (row, target, value) ->
                    sink.entry(
                        place(row),
                        place(target),
                        rule == Repeats.DISTINCT ? place(value) : value)));
  }

  private interface Visitor {
    void visit(int node, long entry);
  }

  private static void forEach(Rows rows, int size, Visitor visitor) {
    for (int node = 0; node < size && !rows.isEmpty(); node++) {
      for (long entry = rows.start(node), end = rows.end(node); entry < end; entry++) {
        visitor.visit(node, entry);
      }
    }
  }

  /** Merges sorted rows, and leaves out tags and loops. */
  private void writeUndirected(Rows[] parts, int size, int firstTag) throws IOException {
    long[] next = new long[parts.length];
    long[] ends = new long[parts.length];
    try (RowsWriter undirected = new RowsWriter(files, Graph.UNDIRECTED)) {
      for (int node = 0; node < size; node++) {
        for (int part = 0; part < parts.length; part++) {
          next[part] = parts[part].start(node);
          ends[part] = node < firstTag ? parts[part].end(node) : 0;
        }
        for (int least = -1; least < firstTag; ) {
          int taken = least;
          least = firstTag;
          for (int part = 0; part < parts.length; part++) {
            next[part] +=
                next[part] < ends[part] && parts[part].target(next[part]) == taken ? 1 : 0;
            least =
                next[part] < ends[part] ? Math.min(least, parts[part].target(next[part])) : least;
          }
          if (least < firstTag && least != node) {
            undirected.add(least);
          }
        }
        undirected.endRow();
      }
    }
  }

  @Override
  public void close() throws IOException {
    open.close();
  }
}
