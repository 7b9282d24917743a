package io.girank.search;

import io.girank.engine.BadInputException;
import io.girank.search.graph.GraphQuestions;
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
import io.girank.search.store.UnknownNodeException;
import io.girank.search.text.PlainQuery;
import io.girank.search.text.Schema;
import io.girank.search.text.WordAnalyzer;
import io.girank.search.text.WordSearcher;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.StampedLock;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/**
 * An index that is open for questions. Any number of threads may search it at once. Where another
 * thread may close it, each must {@link #acquire} it first.
 */
public final class SearchIndex implements Closeable {

  /** What an index has in its folder, beside the files of any result. */
  public static final Set<String> FILES =
      Set.of(IndexFolder.LUCENE, DistanceFile.NAME, Graph.FOLDER);

  private final IndexFolder files;
  private final LeafReader segment;
  private final IndexSearcher searcher;
  private final WordAnalyzer analyzer;
  private final boolean folksonomy;
  private final NodeLookup lookup;

  /** Questions hold the read lock, and closing takes the write lock for good. */
  private final StampedLock use = new StampedLock();

  private volatile boolean closed;

  private SearchIndex(IndexFolder files) throws IOException {
    this.files = files;
    segment = files.reader().leaves().get(0).reader();
    searcher = new WordSearcher(segment);
    Map<String, String> facts = files.reader().getIndexCommit().getUserData();
    folksonomy = Boolean.parseBoolean(facts.get(IndexFolder.FOLKSONOMY));
    String language = facts.get(IndexFolder.LANGUAGE);
    analyzer = language == null ? WordAnalyzer.VERSION_1 : new WordAnalyzer(language);
    lookup = new NodeLookup(segment, analyzer, folksonomy, files.graph());
  }

  public NodeLookup lookup() {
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
   * @param from the start nodes, which are themselves no hits
   */
  public SearchResults search(String query, List<Node> from, Signals weights, int top)
      throws IOException {
    return search(query, from, weights, 0, top);
  }

  /** The {@code top} hits that follow the best {@code offset}. */
  public SearchResults search(String query, List<Node> from, Signals weights, int offset, int top)
      throws IOException {
    PlainQuery plain = new PlainQuery(query, analyzer, segment);
    List<String> notes = new ArrayList<>(plain.notes());
    Ranker ranker =
        new Ranker(segment, weights, (int) Math.min(Integer.MAX_VALUE, (long) offset + top));
    ranker.favour(plain.wholeTitles(), plain.similarTitles());
    collect(plain.hits(Occur.MUST), from, ranker);
    if (ranker.total() == 0 && plain.hasSeveralParts()) {
      collect(plain.hits(Occur.SHOULD), from, ranker);
      if (ranker.total() > 0) {
        notes.add("Nothing has all the words, so some are left out for each hit.");
      }
    }
    return new SearchResults(ranker.total(), hits(ranker, offset), notes, plain::snippet);
  }

  /** Start nodes for someone who has typed {@code prefix}, the best known first. */
  public List<Node> suggest(String prefix, int top) throws IOException {
    Ranker ranker = new Ranker(segment, Signals.DEFAULT_WEIGHTS, top);
    ranker.favour(List.of(PlainQuery.wholeTitle(prefix, analyzer)), List.of());
    collect(PlainQuery.completions(prefix, analyzer), List.of(), ranker);
    return hits(ranker, 0).stream().map(Hit::node).toList();
  }

  /** The node with this id; else the only one with this local name; else with this title. */
  public Node node(String name) throws IOException, UnknownNodeException {
    return lookup.document(name);
  }

  /** The closeness of each of {@code nodes} to {@code from}. */
  public List<Closeness> closeness(Node from, List<Node> nodes) throws IOException {
    SeedCloseness seedCloseness = seedCloseness(from);
    List<Closeness> closeness = new ArrayList<>();
    for (Node node : nodes) {
      closeness.add(seedCloseness.closeness(row(node.number())));
    }
    return closeness;
  }

  private void collect(Query query, List<Node> from, Ranker ranker) throws IOException {
    BulkScorer matches =
        searcher
            .createWeight(searcher.rewrite(query), ranker.scoreMode(), 1)
            .bulkScorer(segment.getContext());
    if (matches == null) {
      return;
    }
    Graph graph = files.graph();
    for (Node start : from) {
      ranker.startFrom(
          start.number(),
          seedCloseness(start),
          graph == null ? null : new CommonNeighbours(graph, start.number(), matches.cost()));
    }
    matches.score(ranker, null, 0, DocIdSetIterator.NO_MORE_DOCS);
  }

  private List<Hit> hits(Ranker ranker, int offset) throws IOException {
    List<Hit> hits = new ArrayList<>();
    for (Ranker.Match match : ranker.best().stream().skip(offset).toList()) {
      hits.add(new Hit(lookup.at(match.doc()), match.parts(), match.closeness()));
    }
    return hits;
  }

  private SeedCloseness seedCloseness(Node from) throws IOException {
    return new SeedCloseness(files.distances(), row(from.number()));
  }

  private long row(int doc) throws IOException {
    NumericDocValues rows = DocValues.getNumeric(segment, Schema.ROW);
    return doc < segment.maxDoc() && rows.advanceExact(doc) ? rows.longValue() : -1;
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
