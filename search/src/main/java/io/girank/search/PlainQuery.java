package io.girank.search;

import io.girank.engine.BadInputException;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** What a person typed, as Lucene queries. No parser sees it, so no character is syntax. */
final class PlainQuery {
  /** Each word makes three clauses, and Lucene allows 1,024 in a query. */
  private static final int MAX_WORDS = 300;

  private static final float TITLE_BOOST = 10;
  private static final float TAGS_BOOST = 20;

  private final List<String> words;
  private final Term wholeTitle;

  PlainQuery(String text) {
    words = WordAnalyzer.of(text).stream().map(WordAnalyzer.Word::term).distinct().toList();
    wholeTitle = Schema.key(Schema.WHOLE_TITLE, WordAnalyzer.whole(text));
    if (words.size() > MAX_WORDS) {
      throw new BadInputException(
          "The query has " + words.size() + " different words; shorten it to " + MAX_WORDS + ".");
    }
  }

  /** The term of the nodes whose whole title is the query. */
  Term wholeTitle() {
    return wholeTitle;
  }

  /** Pages and resources with all the words ({@code MUST}) or any of them ({@code SHOULD}). */
  Query hits(Occur eachWord) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (String word : words) {
      all.add(
          new BooleanQuery.Builder()
              .add(
                  new BoostQuery(new TermQuery(new Term(Schema.TITLE, word)), TITLE_BOOST),
                  Occur.SHOULD)
              .add(
                  new BoostQuery(new TermQuery(new Term(Schema.TAGS, word)), TAGS_BOOST),
                  Occur.SHOULD)
              .add(new TermQuery(new Term(Schema.TEXT, word)), Occur.SHOULD)
              .build(),
          eachWord);
    }
    return orWholeTitle(all).add(new TermQuery(Schema.USER), Occur.MUST_NOT).build();
  }

  /** Nodes of any kind whose title has all the words, of which the last may be unfinished. */
  Query completions() {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int i = 0; i < words.size(); i++) {
      Term term = new Term(Schema.TITLE, words.get(i));
      all.add(i + 1 < words.size() ? new TermQuery(term) : new PrefixQuery(term), Occur.FILTER);
    }
    return orWholeTitle(all).build();
  }

  /** A title such as "!!!" has no words, and is found as a whole. */
  private BooleanQuery.Builder orWholeTitle(BooleanQuery.Builder byWords) {
    return new BooleanQuery.Builder()
        .add(byWords.build(), Occur.SHOULD)
        .add(new BoostQuery(new TermQuery(wholeTitle), 0), Occur.SHOULD);
  }
}
