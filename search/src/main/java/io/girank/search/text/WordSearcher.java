package io.girank.search.text;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Leaves stems out of a field's mean length, as Lucene leaves them out of each node's own. */
public final class WordSearcher extends IndexSearcher {
  private final Map<String, CollectionStatistics> withoutStems = new HashMap<>();

  public WordSearcher(LeafReader segment) throws IOException {
    super(segment);
    setSimilarity(Schema.SIMILARITY);
    setQueryCache(null);
    BytesRef mark = new BytesRef(Schema.STEM);
    for (String field : Schema.WORDS) {
      Terms all = segment.terms(field);
      if (all == null || all.getDocCount() == 0) {
        continue;
      }
      long words = all.getSumTotalTermFreq();
      long postings = all.getSumDocFreq();
      // The mark sorts before every word.
      TermsEnum terms = all.iterator();
      while (terms.next() != null && StringHelper.startsWith(terms.term(), mark)) {
        words -= terms.totalTermFreq();
        postings -= terms.docFreq();
      }
      withoutStems.put(
          field,
          new CollectionStatistics(field, segment.maxDoc(), all.getDocCount(), words, postings));
    }
  }

  @Override
  public @Nullable CollectionStatistics collectionStatistics(String field) throws IOException {
    CollectionStatistics known = withoutStems.get(field);
    return known == null ? super.collectionStatistics(field) : known;
  }
}
