package io.girank.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** An index that {@link IndexBuilder} wrote. Any number of threads may search it at once. */
public final class SearchIndex implements Closeable {
  public static final int FORMAT_VERSION = 1;

  /** What an index has in its folder, beside the files of any result. */
  public static final Set<String> FILES = Set.of(IndexFolder.LUCENE, DistanceFile.NAME);

  private static final int MAX_NAMED = 3;

  private final IndexFolder files;
  private final LeafReader segment;
  private final IndexSearcher searcher;
  private final boolean folksonomy;

  private SearchIndex(IndexFolder files) throws IOException {
    this.files = files;
    segment = files.reader().leaves().get(0).reader();
    searcher = new IndexSearcher(segment);
    searcher.setSimilarity(Schema.SIMILARITY);
    searcher.setQueryCache(null);
    folksonomy =
        Boolean.parseBoolean(
            files.reader().getIndexCommit().getUserData().get(IndexFolder.FOLKSONOMY));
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
    List<Term> spellings =
        List.of(
            Schema.key(Schema.ID, folksonomy ? NodeIds.shortest(name) : name),
            Schema.key(Schema.LOCAL, folksonomy ? NodeIds.name(NodeIds.shortest(name)) : name),
            Schema.key(Schema.WHOLE_TITLE, WordAnalyzer.whole(name)));
    for (Term spelling :
        folksonomy && name.startsWith(NodeIds.USER) ? spellings.subList(0, 1) : spellings) {
      List<Node> found = new ArrayList<>();
      PostingsEnum docs = segment.postings(spelling, PostingsEnum.NONE);
      while (docs != null
          && found.size() < MAX_NAMED
          && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        found.add(load(docs.docID()));
      }
      if (found.size() == 1) {
        return found.get(0);
      } else if (!found.isEmpty()) {
        throw new UnknownNodeException(
            "'"
                + name
                + "' fits "
                + segment.docFreq(spelling)
                + " nodes, such as "
                + found.stream().map(Node::id).collect(Collectors.joining(" and "))
                + "; give the full name.");
      }
    }
    throw new UnknownNodeException(
        "The index has no node '"
            + name
            + "'; give a node's name or whole title"
            + (folksonomy ? ", or user:NAME." : "."));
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
      hits.add(new Hit(load(match.doc()), match.parts(), match.closeness()));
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

  private Node load(int doc) throws IOException {
    Document stored = segment.storedFields().document(doc);
    String id = stored.get(Schema.ID);
    return new Node(
        doc,
        id,
        folksonomy ? NodeIds.name(id) : id,
        folksonomy && id.startsWith(NodeIds.USER),
        stored.get(Schema.LABEL),
        stored.get(Schema.TEXT),
        List.of(stored.getValues(Schema.TAGS)));
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
