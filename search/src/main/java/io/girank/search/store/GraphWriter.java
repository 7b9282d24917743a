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
import io.girank.search.store.RowsWriter.Sink;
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
  private int size;
  private int[] documents = {};
  private int[] tagPlaces = {};

  /** Takes the two ends of a link. */
  public interface Ends<T> {
    void accept(T source, T target) throws IOException;
  }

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
  }

  public void assignment(int user, int tag, int resource) {
    assignments.add(user, resource, tag);
  }

  /** Hands over both ends of each assignment (without its tag), friendship and link. */
  public void forEachLink(Ends<Integer> ends) throws IOException {
    for (SpillFile file : List.of(assignments, friends, links)) {
      file.forEachPair(ends);
    }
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
    size = order.length + tagPlaces.length;
    Kind[] kinds = new Kind[size];
    byte[] codes = new byte[size];
    for (int node = 0; node < size; node++) {
      kinds[node] =
          node >= order.length ? Kind.TAG : isUser.test(order[node]) ? Kind.USER : Kind.RESOURCE;
      codes[node] = (byte) kinds[node].ordinal();
    }
    files.write(Graph.KINDS, codes);
    files.write(Graph.BASELINE, spread(baseline, folksonomy ? size : 0, 0));
    for (int number = 0; number < rankings.size(); number++) {
      Ranking.write(files, number, spread(rankings.get(number), size, Double.NaN), kinds);
    }
    Rows pairs = writeRows(order.length);
    int[] counts = new int[Kind.values().length];
    for (int node = 0; node < size; node++) {
      counts[codes[node]] += pairs.degree(node) > 0 ? 1 : 0;
    }
    List<String> names = rankings.stream().map(scores -> scores.name).toList();
    Graph.Facts facts =
        new Graph.Facts(size, folksonomy, damping, IntArrayList.wrap(counts), names);
    files.write(Graph.FACTS, RunReport.JSON.writeValueAsBytes(facts));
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

  private double[] spread(Scores scores, int length, double absent) {
    double[] all = new double[length];
    Arrays.fill(all, absent);
    for (int i = 0; i < scores.nodes.size(); i++) {
      all[place(scores.nodes.getInt(i))] = scores.values.getDouble(i);
    }
    return all;
  }

  /** Returns the pairs. */
  private Rows writeRows(int firstTag) throws IOException {
    Rows out = sort(Graph.OUT, repeats, sink -> links.forEach(placed(sink)));
    Rows in = sort(Graph.IN, Repeats.MAX, sink -> reversed(out, sink));
    Rows posts = sort(Graph.POSTS, Repeats.DISTINCT, this::posts);
    Rows pairs = sort(Graph.PAIRS, Repeats.SUM, sink -> pairs(posts, sink));
    Rows mutual = sort(Graph.FRIENDS, Repeats.MAX, sink -> friends.forEach(placed(bothWays(sink))));
    writeUndirected(
        Stream.of(out, in, pairs, mutual).filter(rows -> !rows.isEmpty()).toArray(Rows[]::new),
        firstTag);
    return pairs;
  }

  private Rows sort(String name, Repeats rule, RowsWriter.Source entries) throws IOException {
    return RowsWriter.sort(files, name, size, rule, entries);
  }

  private Sink placed(Sink sink) {
    return (row, target, value) -> sink.entry(place(row), place(target), value);
  }

  private static Sink bothWays(Sink sink) {
    return (row, target, value) -> {
      sink.entry(row, target, value);
      sink.entry(target, row, value);
    };
  }

  private void reversed(Rows rows, Sink sink) {
    for (int node = 0; node < size; node++) {
      for (long entry = rows.start(node), end = rows.end(node); entry < end; entry++) {
        sink.entry(rows.target(entry), node, RowsWriter.ONE);
      }
    }
  }

  private void posts(Sink sink) throws IOException {
    assignments.forEach(
        (user, resource, tag) -> sink.entry(place(user), place(resource), place(tag)));
  }

  private void pairs(Rows posts, Sink sink) {
    Sink pairs = bothWays(sink);
    for (int user = 0; user < size; user++) {
      for (long entry = posts.start(user), end = posts.end(user); entry < end; entry++) {
        pairs.entry(user, posts.target(entry), RowsWriter.ONE);
        pairs.entry(user, posts.value(entry), RowsWriter.ONE);
        pairs.entry(posts.target(entry), posts.value(entry), RowsWriter.ONE);
      }
    }
  }

  /** Merges sorted rows, and leaves out tags and loops. */
  private void writeUndirected(Rows[] parts, int firstTag) throws IOException {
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
