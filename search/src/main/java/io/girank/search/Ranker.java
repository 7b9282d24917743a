package io.girank.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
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
 * Scores every match of one query by all four signals, and keeps the best.
 *
 * <p>Text, rank and closeness are logarithms, so their sum ranks as the product of what they
 * measure would, and no signal needs the other hits to be scaled.
 */
final class Ranker extends SimpleCollector {
  private static final double MAX_RANK = 2;

  /** More than any rank can give: someone who types a whole title means that page. */
  private static final double WHOLE_TITLE = 2.25;

  private static final Comparator<Match> BEST_FIRST =
      Comparator.comparingDouble((Match match) -> -match.parts().sum())
          .thenComparingInt(Match::doc);

  record Match(int doc, Signals parts, Closeness closeness) {}

  private final NumericDocValues ranks;
  private final NumericDocValues shares;
  private final NumericDocValues rows;
  private final @Nullable PostingsEnum wholeTitles;
  private final Signals weights;
  private final int top;
  private final PriorityQueue<Match> best = new PriorityQueue<>(BEST_FIRST.reversed());
  private @Nullable Viewpoint viewpoint;
  private @Nullable Scorable bm25;
  private int start = -1;
  private int total;

  Ranker(LeafReader segment, Term wholeTitle, Signals weights, int top) throws IOException {
    ranks = DocValues.getNumeric(segment, Schema.RANK);
    shares = DocValues.getNumeric(segment, Schema.SHARES);
    rows = DocValues.getNumeric(segment, Schema.ROW);
    wholeTitles = segment.postings(wholeTitle, PostingsEnum.NONE);
    this.weights = weights;
    this.top = top;
  }

  void startFrom(int doc, Viewpoint view) {
    start = doc;
    viewpoint = view;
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
    if (doc == start) {
      return;
    }
    total++;
    double text =
        weights.text()
            * (Math.log1p(requireNonNull(bm25).score()) + (hasWholeTitle(doc) ? WHOLE_TITLE : 0));
    double rank = weights.rank() * MAX_RANK * number(ranks, doc);
    double shared = weights.shares() * number(shares, doc);
    double most =
        text + rank + shared + (viewpoint == null ? 0 : weights.closeness() * Viewpoint.MOST);
    // A vector stays unread only if its node could not win however close it is.
    if (best.size() == top && (top == 0 || most <= best.element().parts().sum())) {
      return;
    }
    Closeness closeness =
        viewpoint != null && rows.advanceExact(doc)
            ? viewpoint.closeness(rows.longValue())
            : Closeness.UNKNOWN;
    best.add(
        new Match(
            doc,
            new Signals(text, rank, shared, weights.closeness() * closeness.value(), 0),
            closeness));
    if (best.size() > top) {
      best.remove();
    }
  }

  private boolean hasWholeTitle(int doc) throws IOException {
    return wholeTitles != null
        && (wholeTitles.docID() < doc ? wholeTitles.advance(doc) : wholeTitles.docID()) == doc;
  }

  private static double number(NumericDocValues values, int doc) throws IOException {
    return values.advanceExact(doc) ? Float.intBitsToFloat((int) values.longValue()) : 0;
  }

  int total() {
    return total;
  }

  List<Match> best() {
    return best.stream().sorted(BEST_FIRST).toList();
  }
}
