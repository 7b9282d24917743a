package io.girank.search;

import com.google.common.base.Suppliers;
import com.google.common.math.IntMath;
import io.girank.engine.BadInputException;
import io.girank.search.graph.GraphQuestions;
import io.girank.search.graph.Recommender;
import io.girank.search.score.Closeness;
import io.girank.search.score.CommonNeighbours;
import io.girank.search.score.Hit;
import io.girank.search.score.Ranker;
import io.girank.search.score.SearchResults;
import io.girank.search.score.SeedCloseness;
import io.girank.search.score.Signals;
import io.girank.search.store.DistanceFile;
import io.girank.search.store.Graph;
import io.girank.search.store.IndexFolder;
import io.girank.search.store.Node;
import io.girank.search.store.NodeLookup;
import io.girank.search.text.PlainQuery;
import io.girank.search.text.Schema;
import io.girank.search.text.WordSearcher;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Weight;

/**
 * An index that is open for questions. Any number of threads may ask it at once. Where another
 * thread may close it, each must {@link #acquire} it first.
 */
public final class SearchIndex implements Closeable {
  /** What an index has in its folder, beside the files of any result. */
  public static final Set<String> FILES =
      Set.of(IndexFolder.LUCENE, DistanceFile.NAME, Graph.FOLDER);

  private final IndexFolder files;
  private final NodeLookup lookup;
  private final LeafReader segment;
  private final IndexSearcher searcher;
  private final Supplier<Recommender> recommender;

  /** Questions hold the read lock, and closing takes the write lock for good. */
  private final StampedLock use = new StampedLock();

  private volatile boolean closed;

  private SearchIndex(IndexFolder files) throws IOException {
    this.files = files;
    lookup = files.nodes();
    segment = lookup.segment();
    searcher = new WordSearcher(segment);
    recommender = Suppliers.memoize(() -> new Recommender(questions().graph(), lookup));
  }

  /** Opens an index. One that is missing, unfinished, damaged or too new is bad input. */
  public static SearchIndex open(Path folder) throws IOException {
    return new SearchIndex(IndexFolder.open(folder));
  }

  public NodeLookup lookup() {
    return lookup;
  }

  public int nodes() {
    return segment.maxDoc();
  }

  /** The number of seeds; with none, a start node changes no score. */
  public int seeds() {
    return files.distances().seeds();
  }

  /** Whether it has {@link #questions} and a {@link #recommender}. */
  public boolean hasGraph() {
    return files.graph() != null;
  }

  /** The questions to the graph. An index without one is bad input, and says how to get one. */
  public GraphQuestions questions() {
    Graph graph = files.graph();
    if (graph == null) {
      throw new BadInputException(
          (files.version() < 2
                  ? "This index is of version 1, which can be searched but holds no graph"
                  : "This index holds no graph")
              + "; build it again with girank index --links or --tags, its other files, and --overwrite.");
    }
    return new GraphQuestions(graph, lookup);
  }

  public Recommender recommender() {
    return recommender.get();
  }

  /**
   * The {@code top} nodes, after the best {@code offset}, that have all the query's words or, if
   * none has, any of them. The start nodes in {@code from} are themselves no hits.
   */
  public SearchResults search(String query, List<Node> from, Signals weights, int offset, int top)
      throws IOException {
    PlainQuery plain = new PlainQuery(query, lookup.analyzer(), segment);
    List<String> notes = new ArrayList<>(plain.notes());
    int count = IntMath.saturatedAdd(offset, top);
    Ranker ranker = new Ranker(segment, plain.wholeTitles(), plain.similarTitles(), weights, count);
    collect(plain.hits(Occur.MUST), from, ranker);
    if (ranker.total() == 0 && plain.hasSeveralParts()) {
      collect(plain.hits(Occur.SHOULD), from, ranker);
      if (ranker.total() > 0) {
        notes.add("Nothing has all the words, so some are left out for each hit.");
      }
    }
    return new SearchResults(
        plain, ranker.total(), ranker.hits(lookup, offset), List.copyOf(notes));
  }

  /** Start nodes for someone who has typed {@code prefix}, the best known first. */
  public List<Node> suggest(String prefix, int top) throws IOException {
    List<Term> title = List.of(PlainQuery.wholeTitle(prefix, lookup.analyzer()));
    Ranker ranker = new Ranker(segment, title, List.of(), Signals.DEFAULT_WEIGHTS, top);
    collect(PlainQuery.completions(prefix, lookup.analyzer()), List.of(), ranker);
    return ranker.hits(lookup, 0).stream().map(Hit::node).toList();
  }

  /** The node with this id; else the only one with this local name; else with this title. */
  public Node node(String name) {
    return lookup.document(name);
  }

  /** The closeness of each of {@code nodes} to {@code from}. */
  public List<Closeness> closeness(Node from, List<Node> nodes) throws IOException {
    SeedCloseness bySeeds = new SeedCloseness(files.distances(), row(from));
    List<Closeness> closeness = new ArrayList<>();
    for (Node node : nodes) {
      closeness.add(bySeeds.closeness(row(node)));
    }
    return closeness;
  }

  private void collect(Query query, List<Node> from, Ranker ranker) throws IOException {
    Weight weight = searcher.createWeight(searcher.rewrite(query), ranker.scoreMode(), 1);
    BulkScorer matches = weight.bulkScorer(segment.getContext());
    if (matches == null) {
      return;
    }
    Graph graph = files.graph();
    for (Node start : from) {
      ranker.startFrom(
          start.number(),
          new SeedCloseness(files.distances(), row(start)),
          graph == null ? null : new CommonNeighbours(graph, start.number(), matches.cost()));
    }
    matches.score(ranker, null, 0, DocIdSetIterator.NO_MORE_DOCS);
  }

  private long row(Node node) throws IOException {
    NumericDocValues rows = DocValues.getNumeric(segment, Schema.ROW);
    return node.number() < nodes() && rows.advanceExact(node.number()) ? rows.longValue() : -1;
  }

  /** Keeps the files mapped until {@link #release}. False if the index is closed. */
  public boolean acquire() {
    return !closed && use.asReadLock().tryLock();
  }

  public void release() {
    use.asReadLock().unlock();
  }

  /** Waits for the questions that have acquired the index, and unmaps its files. */
  @Override
  public synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      use.asWriteLock().lock();
      files.close();
    }
  }
}
