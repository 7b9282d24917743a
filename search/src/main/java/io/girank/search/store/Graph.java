package io.girank.search.store;

import com.google.common.io.ByteStreams;
import io.girank.engine.job.RunReport;
import io.girank.engine.name.Kind;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The graph of an index, mapped from disk. Its first nodes are the index's documents, by their
 * numbers; then come the tags, by name. Any number of threads may read it until it is closed.
 */
public final class Graph implements Closeable {
  /** The graph's folder in the index. */
  public static final String FOLDER = "graph";

  static final String FACTS = "facts";
  static final String KINDS = "kinds";
  static final String TAGS = "tags";
  static final String BASELINE = "baseline";
  static final String OUT = "out";
  static final String IN = "in";
  static final String FRIENDS = "friends";
  static final String POSTS = "posts";
  static final String PAIRS = "pairs";
  static final String UNDIRECTED = "people";

  private static final Kind[] ALL_KINDS = Kind.values();

  /**
   * @param counts by kind, the nodes that have assignments
   */
  record Facts(
      int size, boolean folksonomy, double damping, List<Integer> counts, List<String> rankings) {}

  private final ColumnFolder files;
  private final Facts facts;
  private final Column kinds;
  private final Column baseline;
  private final NameList tags = new NameList();
  private final List<Ranking> rankings = new ArrayList<>();
  private final Rows out;
  private final Rows in;
  private final Rows friends;
  private final Rows posts;
  private final Rows pairs;
  private final Rows undirected;

  /** Opens the graph in an index's folder, and checks every file. */
  public Graph(Path index, byte[] indexId) throws IOException {
    if (!Files.isDirectory(index.resolve(FOLDER))) {
      throw new NoSuchFileException(FOLDER);
    }
    files = new ColumnFolder(index.resolve(FOLDER), indexId);
    try {
      facts = RunReport.JSON.readValue(files.read(FACTS), Facts.class);
      kinds = files.open(KINDS);
      baseline = files.open(BASELINE);
      tags.readFields(ByteStreams.newDataInput(files.read(TAGS)));
      for (String ranking : facts.rankings()) {
        rankings.add(new Ranking(files, rankings.size(), ranking));
      }
      out = new Rows(files, OUT);
      in = new Rows(files, IN);
      friends = new Rows(files, FRIENDS);
      posts = new Rows(files, POSTS);
      pairs = new Rows(files, PAIRS);
      undirected = new Rows(files, UNDIRECTED);
    } catch (IOException | RuntimeException e) {
      files.close();
      throw e;
    }
  }

  public int size() {
    return facts.size();
  }

  public boolean isFolksonomy() {
    return facts.folksonomy();
  }

  /** That of the index's PageRank. */
  public double damping() {
    return facts.damping();
  }

  /** A page of a link graph is a resource. */
  public Kind kind(int node) {
    return ALL_KINDS[kinds.byteAt(node)];
  }

  /** How many nodes of a kind have assignments. */
  public int count(Kind kind) {
    return facts.counts().get(kind.ordinal());
  }

  /** In a folksonomy, the node's score in FolkRank's walk with no preference. */
  public double baseline(int node) {
    return baseline.doubleAt(node);
  }

  public List<Ranking> rankings() {
    return Collections.unmodifiableList(rankings);
  }

  public String tagName(int node) {
    return tags.get(node - (size() - tags.size()), new Span()).toString();
  }

  /** The tag of this name, or -1. */
  public int tag(String name) {
    Span wanted = Span.of(name);
    Span tag = new Span();
    for (int low = 0, high = tags.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      int order = tags.get(middle, tag).compareWith(wanted);
      if (order == 0) {
        return size() - tags.size() + middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    return -1;
  }

  /** The links, forwards. */
  public Rows out() {
    return out;
  }

  /** The links, backwards and without weights. */
  public Rows in() {
    return in;
  }

  /** Users, tags and resources, each pair weighted by the assignments that hold both. */
  public Rows pairs() {
    return pairs;
  }

  /**
   * The first entry of a node's {@link #pairs} that leads to a tag. Tags have the highest numbers,
   * so they end each row.
   */
  public long tagsStart(int node) {
    return pairs.seek(node, size() - count(Kind.TAG));
  }

  /** A user's number of resources, or a resource's number of users. */
  public int postCount(int node) {
    return (int) (tagsStart(node) - pairs.start(node));
  }

  /** The number of assignments that hold the node. Each is in two of its pairs. */
  public double assignments(int node) {
    return pairs.total(node) / 2;
  }

  /** Links, friendships and who tagged what, all both ways and without weights or loops. */
  public Rows undirected() {
    return undirected;
  }

  /** For each user the resources, once for each assignment. */
  public Rows posts() {
    return posts;
  }

  /** The tag of an entry of {@link #posts}. */
  public int tagOfPost(long entry) {
    return posts.value(entry);
  }

  /** All that leads on from a node: links forwards or backwards, and what has no direction. */
  public List<Rows> ways(boolean forwards, boolean backwards) {
    return Stream.of(forwards ? out : null, backwards ? in : null, pairs, friends)
        .filter(Objects::nonNull)
        .filter(rows -> !rows.isEmpty())
        .toList();
  }

  /** Unmaps the files. No thread may be reading them. */
  @Override
  public void close() throws IOException {
    files.close();
  }
}
