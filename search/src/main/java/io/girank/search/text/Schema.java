package io.girank.search.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.PerFieldSimilarityWrapper;
import org.apache.lucene.search.similarities.Similarity;

/**
 * The fields of a node's document. The index is one segment with the documents in the order of
 * their ids, so that the lower document number wins a tie.
 */
public final class Schema {
  /** Whole values: the node's id, its IRI's local part, its folded titles, and a mark on users. */
  public static final String ID = "id";

  public static final String LOCAL = "local";
  public static final String WHOLE_TITLE = "whole-title";
  public static final Term USER = new Term("kind", "user");

  /** Searched word by word. */
  public static final String TITLE = "title";

  public static final String TEXT = "text";
  public static final String TAGS = "tags";
  static final List<String> WORDS = List.of(TITLE, TAGS, TEXT);

  /** Starts the stem that stands beside a word or whole title, unless that is its own stem. */
  public static final String STEM = "\u0001";

  /** Stored for display, as are the id, the text and the commonest tags. */
  public static final String LABEL = "label";

  /** Numbers: static rank from 0 to 1, shares, and the row in the distance file or -1. */
  public static final String RANK = "rank";

  public static final String SHARES = "shares";
  public static final String ROW = "row";

  public static final Similarity SIMILARITY =
      new PerFieldSimilarityWrapper() {
        private final Similarity text = new BM25Similarity();
        // One more word in a title says little against it.
        private final Similarity title = new BM25Similarity(1.2f, 0.3f);
        // A tag's frequency is a count of people, so it saturates late.
        private final Similarity tags = new BM25Similarity(20f, 0.1f);

        @Override
        public Similarity get(String field) {
          return field.equals(TITLE) ? title : field.equals(TAGS) ? tags : text;
        }
      };

  private static final int LONGEST_KEY = 1000;

  private Schema() {}

  /** The term for a whole value. A long one is hashed, since Lucene limits a term's length. */
  public static Term key(String field, String value) {
    return new Term(
        field,
        value.length() <= LONGEST_KEY ? value : "\0" + Hashing.sha256().hashString(value, UTF_8));
  }
}
