package io.girank.search;

import io.girank.engine.BadInputException;
import io.girank.search.graph.Graph;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** An index that {@link IndexBuilder} wrote. Any number of threads may search it at once. */
public final class SearchIndex implements Closeable {
  public static final int FORMAT_VERSION = 2;

  /** What an index has in its folder, beside the files of any result. */
  public static final Set<String> FILES =
      Set.of(IndexFolder.LUCENE, DistanceFile.NAME, Graph.FOLDER);

  private final IndexFolder files;
  private final LeafReader segment;
  private final IndexSearcher searcher;
  private final boolean folksonomy;
  private final Nodes lookup;

  private SearchIndex(IndexFolder files) throws IOException {
    this.files = files;
    segment = files.reader().leaves().get(0).reader();
    searcher = new IndexSearcher(segment);
    searcher.setSimilarity(Schema.SIMILARITY);
    searcher.setQueryCache(null);
    folksonomy =
        Boolean.parseBoolean(
            files.reader().getIndexCommit().getUserData().get(IndexFolder.FOLKSONOMY));
    lookup = new Nodes(segment, folksonomy, files.graph());
  }

  public Nodes lookup() {
    return lookup;
  }

  public boolean isFolksonomy() {
    return folksonomy;
  }

  /** Whether it has {@link #questions}. */
  public boolean hasGraph() {
    return files.graph() != null;
  }

  /** The questions to the graph. An index without one is bad input, and says how to get one. */
  public Questions questions() {
    Graph graph = files.graph();
    if (graph == null) {
      throw new BadInputException(
          (files.version() < 2
                  ? "This index is of version 1, which can be searched but holds no graph"
                  : "This index holds no graph")
              + "; build it again with girank index --links or --tags, its other files, and --overwrite.");
    }
    return new Questions(graph, lookup);
  }

  /** Opens an index. One that is missing, unfinished, damaged or too new is bad input. */
  public static SearchIndex open(Path folder) throws IOException {
    return new SearchIndex(IndexFolder.open(folder));
  }

  public int nodes() {
    return segment.maxDoc();
  }

  /** The number of seeds; with none, a start node changes no score. */
  public int seeds() {
    return files.distances().seeds();
  }

  /**
   * The {@code top} best nodes that have all the query's words or, if none has, any of them.
   *
   * @param from the start node, which is itself no hit; or null
   */
  public SearchResults search(String query, @Nullable Node from, Signals weights, int top)
      throws IOException {
    PlainQuery plain = new PlainQuery(query);
    SearchResults withAll = rank(plain, plain.hits(Occur.MUST), from, weights, top);
    return withAll.total() > 0
        ? withAll
        : rank(plain, plain.hits(Occur.SHOULD), from, weights, top);
  }

  /** The {@code top} hits that follow the best {@code offset}. */
  public SearchResults search(
      String query, @Nullable Node from, Signals weights, int offset, int top) throws IOException {
    SearchResults all = search(query, from, weights, Ints.saturatedCast((long) offset + top));
    return new SearchResults(all.total(), all.hits().stream().skip(offset).toList(), query);
  }

  /** Start nodes for someone who has typed {@code prefix}, the best known first. */
  public List<Node> suggest(String prefix, int top) throws IOException {
    PlainQuery plain = new PlainQuery(prefix);
    return rank(plain, plain.completions(), null, Signals.DEFAULT_WEIGHTS, top).hits().stream()
        .map(Hit::node)
        .toList();
  }

  /** The node with this id; else the only one with this local name; else with this title. */
  public Node node(String name) throws IOException, UnknownNodeException {
    return lookup.document(name);
  }

  /** The closeness of each of {@code nodes} to {@code from}. */
  public List<Closeness> closeness(Node from, List<Node> nodes) throws IOException {
    Viewpoint viewpoint = viewpoint(from);
    List<Closeness> closeness = new ArrayList<>();
    for (Node node : nodes) {
      closeness.add(viewpoint.closeness(row(node.number())));
    }
    return closeness;
  }

  private SearchResults rank(
      PlainQuery plain, Query query, @Nullable Node from, Signals weights, int top)
      throws IOException {
    Ranker ranker = new Ranker(segment, plain.wholeTitle(), weights, top);
    if (from != null) {
      ranker.startFrom(from.number(), viewpoint(from));
    }
    BulkScorer matches =
        searcher
            .createWeight(searcher.rewrite(query), ranker.scoreMode(), 1)
            .bulkScorer(segment.getContext());
    if (matches != null) {
      matches.score(ranker, null, 0, DocIdSetIterator.NO_MORE_DOCS);
    }
    List<Hit> hits = new ArrayList<>();
    for (Ranker.Match match : ranker.best()) {
      hits.add(new Hit(lookup.at(match.doc()), match.parts(), match.closeness()));
    }
    return new SearchResults(ranker.total(), List.copyOf(hits), "");
  }

  private Viewpoint viewpoint(Node from) throws IOException {
    return new Viewpoint(files.distances(), row(from.number()));
  }

  private long row(int doc) throws IOException {
    NumericDocValues rows = DocValues.getNumeric(segment, Schema.ROW);
    return rows.advanceExact(doc) ? rows.longValue() : -1;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
