package io.girank.search.text;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.jspecify.annotations.Nullable;

/** Folds each word, and puts its stem in the same place if that differs. */
final class StemFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
  private final UnaryOperator<String> stemmer;
  private @Nullable String waiting;

  StemFilter(TokenStream words, UnaryOperator<String> stemmer) {
    super(words);
    this.stemmer = stemmer;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (waiting != null) {
      term.setEmpty().append(Schema.STEM).append(waiting);
      step.setPositionIncrement(0);
      waiting = null;
      return true;
    }
    if (!input.incrementToken()) {
      return false;
    }
    // Stemmers know endings by their accents, so folding comes second.
    String word = term.toString();
    String folded = AccentFolding.fold(word);
    String stem = AccentFolding.fold(stemmer.apply(word));
    term.setEmpty().append(folded);
    waiting = stem.equals(folded) ? null : stem;
    return true;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    waiting = null;
  }
}
