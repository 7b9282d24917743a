package io.girank.search.score;

import io.girank.output.TopK;
import io.girank.search.store.Cancellation;
import io.girank.search.store.NodeLookup;
import io.girank.search.text.Schema;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.jspecify.annotations.Nullable;

/**
 * Scores the matches of one query by all signals, and keeps the best.
 *
 * <p>Text, rank, closeness and neighbours are logarithms, so their sum ranks as the product of what
 * they measure would, and no signal needs the other hits to be scaled.
 */
public final class Ranker extends SimpleCollector {
  private static final double MAX_RANK = 2;

  /** More than any rank can give: someone who types a whole title means that page. */
  private static final double WHOLE_TITLE = 2.25;

  private static final double SIMILAR_TITLE = 0.75;

  /**
   * The BM25 at which neighbours count half. It lies between a word in a text and one in a title,
   * so that a passing mention next door does not beat the page on the subject.
   */
  private static final double HALF_MATCH = 10;

  /** Where neighbours tell which matches are near, only so many have their seed distances read. */
  private static final int SHORTLIST = 5000;

  private static final Comparator<Match> BEST_FIRST =
      Comparator.comparingDouble((Match match) -> -match.order()).thenComparingInt(Match::doc);

  /** {@code order} is the score or, on the shortlist, a guess at it. */
  private record Match(int doc, Signals parts, Closeness closeness, double order) {}

  private final NumericDocValues ranks;
  private final NumericDocValues shares;
  private final NumericDocValues rows;
  private final List<PostingsEnum> wholeTitles;
  private final List<PostingsEnum> similarTitles;
  private final Signals weights;
  private final TopK<Match> best;
  private final TopK<Match> shortlist;
  private final IntSet starts = new IntOpenHashSet();
  private final List<SeedCloseness> closenesses = new ArrayList<>();
  private final List<CommonNeighbours> neighbours = new ArrayList<>();
  private @Nullable Scorable bm25;

  private int total;

  /**
   * {@code whole} are the terms of titles that are the query, and {@code similar} of those that
   * nearly are.
   */
  public Ranker(LeafReader segment, List<Term> whole, List<Term> similar, Signals weights, int top)
      throws IOException {
    ranks = DocValues.getNumeric(segment, Schema.RANK);
    shares = DocValues.getNumeric(segment, Schema.SHARES);
    rows = DocValues.getNumeric(segment, Schema.ROW);
    wholeTitles = postings(segment, whole);
    similarTitles = postings(segment, similar);
    this.weights = weights;
    best = new TopK<>(top, BEST_FIRST);
    shortlist = new TopK<>(Math.max(SHORTLIST, top), BEST_FIRST);
  }

  private static List<PostingsEnum> postings(LeafReader segment, List<Term> titles)
      throws IOException {
    List<PostingsEnum> found = new ArrayList<>();
    for (Term title : titles) {
      Optional.ofNullable(segment.postings(title, PostingsEnum.NONE)).ifPresent(found::add);
    }
    return found;
  }

  /** Adds a start node. With several, closeness and neighbours are the means over them. */
  public void startFrom(int doc, SeedCloseness bySeeds, @Nullable CommonNeighbours byGraph) {
    if (starts.add(doc)) {
      closenesses.add(bySeeds);
      Optional.ofNullable(byGraph).ifPresent(neighbours::add);
    }
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE;
  }

  @Override
  public void setScorer(Scorable scorer) {
    bm25 = scorer;
  }

  @Override
  public void collect(int doc) throws IOException {
    Cancellation.check();
    if (starts.contains(doc)) {
      return;
    }
    total++;
    double words = Objects.requireNonNull(bm25).score();
    double title =
        has(wholeTitles, doc) ? WHOLE_TITLE : has(similarTitles, doc) ? SIMILAR_TITLE : 0;
    double near = 0;
    double beside = 0;
    for (CommonNeighbours ofStart : neighbours) {
      near += ofStart.value(doc) / neighbours.size();
      beside += ofStart.isBeside(doc) ? 1.0 / neighbours.size() : 0;
    }
    Signals parts =
        new Signals(
            weights.text() * (Math.log1p(words) + title),
            weights.rank() * MAX_RANK * number(ranks, doc),
            weights.shares() * number(shares, doc),
            0,
            weights.neighbours() * near * words / (words + HALF_MATCH));
    if (neighbours.isEmpty()) {
      finish(doc, parts);
      return;
    }
    double guess = parts.sum() + weights.closeness() * Math.min(SeedCloseness.MOST, near + beside);
    if (guess > shortlist.cutoff(Match::order)) {
      shortlist.offer(new Match(doc, parts, Closeness.UNKNOWN, guess));
    }
  }

  /** Adds closeness. Nodes come in the order of their numbers. */
  private void finish(int doc, Signals parts) throws IOException {
    double most = parts.sum() + (starts.isEmpty() ? 0 : weights.closeness() * SeedCloseness.MOST);
    // A vector stays unread only if its node could not win however close it is.
    if (most <= best.cutoff(Match::order)) {
      return;
    }
    Closeness closeness = Closeness.UNKNOWN;
    if (!starts.isEmpty() && rows.advanceExact(doc)) {
      for (SeedCloseness seedCloseness : closenesses) {
        closeness = closeness.plus(seedCloseness.closeness(rows.longValue()), 1.0 / starts.size());
      }
    }
    Signals all = parts.withCloseness(weights.closeness() * closeness.value());
    best.offer(new Match(doc, all, closeness, all.sum()));
  }

  private static boolean has(List<PostingsEnum> titles, int doc) throws IOException {
    for (PostingsEnum docs : titles) {
      if ((docs.docID() < doc ? docs.advance(doc) : docs.docID()) == doc) {
        return true;
      }
    }
    return false;
  }

  private static double number(NumericDocValues values, int doc) throws IOException {
    return values.advanceExact(doc) ? Float.intBitsToFloat((int) values.longValue()) : 0;
  }

  public int total() {
    return total;
  }

  /** Ends the search, and gives the hits that follow the best {@code offset}. */
  public List<Hit> hits(NodeLookup nodes, int offset) throws IOException {
    for (Match match :
        shortlist.sorted().stream().sorted(Comparator.comparingInt(Match::doc)).toList()) {
      finish(match.doc(), match.parts());
    }
    return best.sorted().stream()
        .skip(offset)
        .map(match -> new Hit(nodes.at(match.doc()), match.parts(), match.closeness()))
        .toList();
  }
}
