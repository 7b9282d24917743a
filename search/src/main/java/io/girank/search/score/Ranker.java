package io.girank.search.score;

import io.girank.search.store.Cancellation;
import io.girank.search.text.Schema;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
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
  public record Match(int doc, Signals parts, Closeness closeness, double order) {}

  private final LeafReader segment;
  private final NumericDocValues ranks;
  private final NumericDocValues shares;
  private final NumericDocValues rows;
  private final List<PostingsEnum> wholeTitles = new ArrayList<>();
  private final List<PostingsEnum> similarTitles = new ArrayList<>();
  private final Signals weights;
  private final int top;
  private final PriorityQueue<Match> best = new PriorityQueue<>(BEST_FIRST.reversed());
  private final PriorityQueue<Match> shortlist = new PriorityQueue<>(BEST_FIRST.reversed());
  private final IntSet starts = new IntOpenHashSet();
  private final List<SeedCloseness> closenesses = new ArrayList<>();
  private final List<CommonNeighbours> neighbours = new ArrayList<>();
  private @Nullable Scorable bm25;

  private int total;

  public Ranker(LeafReader segment, Signals weights, int top) throws IOException {
    this.segment = segment;
    ranks = DocValues.getNumeric(segment, Schema.RANK);
    shares = DocValues.getNumeric(segment, Schema.SHARES);
    rows = DocValues.getNumeric(segment, Schema.ROW);
    this.weights = weights;
    this.top = top;
  }

  /** Names the titles that are the query, and those that nearly are. */
  public void favour(List<Term> whole, List<Term> similar) throws IOException {
    open(whole, wholeTitles);
    open(similar, similarTitles);
  }

  private void open(List<Term> titles, List<PostingsEnum> into) throws IOException {
    for (Term title : titles) {
      PostingsEnum docs = segment.postings(title, PostingsEnum.NONE);
      if (docs != null) {
        into.add(docs);
      }
    }
  }

  /** Adds a start node. With several, closeness and neighbours are the means over them. */
  public void startFrom(int doc, SeedCloseness view, @Nullable CommonNeighbours around) {
    if (starts.add(doc)) {
      closenesses.add(view);
      if (around != null) {
        neighbours.add(around);
      }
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
    int room = Math.max(SHORTLIST, top);
    if (shortlist.size() < room || guess > shortlist.element().order()) {
      keep(shortlist, room, new Match(doc, parts, Closeness.UNKNOWN, guess));
    }
  }

  /** Adds closeness. Nodes come in the order of their numbers. */
  private void finish(int doc, Signals parts) throws IOException {
    double most = parts.sum() + (starts.isEmpty() ? 0 : weights.closeness() * SeedCloseness.MOST);
    // A vector stays unread only if its node could not win however close it is.
    if (best.size() == top && (top == 0 || most <= best.element().order())) {
      return;
    }
    Closeness closeness = Closeness.UNKNOWN;
    if (!starts.isEmpty() && rows.advanceExact(doc)) {
      for (SeedCloseness seedCloseness : closenesses) {
        closeness = closeness.plus(seedCloseness.closeness(rows.longValue()), 1.0 / starts.size());
      }
    }
    Signals all =
        new Signals(
            parts.text(),
            parts.rank(),
            parts.shares(),
            weights.closeness() * closeness.value(),
            parts.neighbours());
    keep(best, top, new Match(doc, all, closeness, all.sum()));
  }

  private static void keep(PriorityQueue<Match> matches, int room, Match match) {
    matches.add(match);
    if (matches.size() > room) {
      matches.remove();
    }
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

  /** Ends the search. */
  public List<Match> best() throws IOException {
    for (Match match : shortlist.stream().sorted(Comparator.comparingInt(Match::doc)).toList()) {
      finish(match.doc(), match.parts());
    }
    return best.stream().sorted(BEST_FIRST).toList();
  }
}
