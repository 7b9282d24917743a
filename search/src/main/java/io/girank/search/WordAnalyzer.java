package io.girank.search;

import com.ibm.icu.text.Normalizer2;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.apache.lucene.analysis.icu.segmentation.DefaultICUTokenizerConfig;
import org.apache.lucene.analysis.icu.segmentation.ICUTokenizer;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.analysis.miscellaneous.TruncateTokenFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Cuts text of any script into words, with no regard to case or accents. */
final class WordAnalyzer extends Analyzer {
  static final WordAnalyzer ANALYZER = new WordAnalyzer();

  /** Lucene refuses a term of over 32,766 bytes, and folding can make a word longer. */
  private static final int LONGEST_WORD = 255;

  private static final int CJK =
      CJKBigramFilter.HAN
          | CJKBigramFilter.HIRAGANA
          | CJKBigramFilter.KATAKANA
          | CJKBigramFilter.HANGUL;
  private static final Normalizer2 FOLDING = ICUFoldingFilter.NORMALIZER;
  private static final Pattern GAPS = Pattern.compile("[\\s_]+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final NormalizeCharMap JOINERS = joiners();

  /** A folded word, and where it stands in the text. */
  record Word(String term, int start, int end) {}

  private WordAnalyzer() {}

  static List<Word> of(String text) {
    List<Word> words = new ArrayList<>();
    try (TokenStream stream = ANALYZER.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offset = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        words.add(new Word(term.toString(), offset.startOffset(), offset.endOffset()));
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }

  /** A whole title or query, folded. It keeps its punctuation, which tells C++ from C. */
  static String whole(String text) {
    return GAPS.matcher(FOLDING.normalize(text)).replaceAll(" ").strip();
  }

  /** Unicode keeps {@code a_b}, {@code a.b} and {@code a's} in one word; searchers do not. */
  private static NormalizeCharMap joiners() {
    NormalizeCharMap.Builder map = new NormalizeCharMap.Builder();
    "_.:,;'’".chars().forEach(joiner -> map.add(Character.toString(joiner), " "));
    return map.build();
  }

  @Override
  protected Reader initReader(String field, Reader text) {
    return new MappingCharFilter(JOINERS, text);
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    // Characters and their pairs, not dictionary words, which may cut query and text differently.
    Tokenizer source = new ICUTokenizer(new DefaultICUTokenizerConfig(false, true));
    TokenStream words = new CJKBigramFilter(new ICUFoldingFilter(source), CJK, true);
    return new TokenStreamComponents(
        source, new LengthFilter(new TruncateTokenFilter(words, LONGEST_WORD), 1, LONGEST_WORD));
  }
}
