package io.girank.search.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.ibm.icu.text.Normalizer2;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;
import org.apache.lucene.analysis.icu.ICUNormalizer2Filter;
import org.apache.lucene.analysis.icu.segmentation.DefaultICUTokenizerConfig;
import org.apache.lucene.analysis.icu.segmentation.ICUTokenizer;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.analysis.miscellaneous.TruncateTokenFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Cuts text of any script into words, with no regard to case or accents, and finds their stems. */
public final class WordAnalyzer extends Analyzer {
  /** The analysis of format version 1: no stems, no stop words, and every mark folded away. */
  public static final WordAnalyzer VERSION_1 =
      new WordAnalyzer(Language.NONE, ICUFoldingFilter.NORMALIZER);

  /** Lucene refuses a term of over 32,766 bytes, and folding can make a word longer. */
  private static final int LONGEST_WORD = 255;

  private static final int CJK =
      CJKBigramFilter.HAN
          | CJKBigramFilter.HIRAGANA
          | CJKBigramFilter.KATAKANA
          | CJKBigramFilter.HANGUL;

  private static final Splitter PARTS =
      Splitter.on(CharMatcher.whitespace().or(CharMatcher.is('_'))).omitEmptyStrings();
  private static final NormalizeCharMap JOINERS = joiners();

  /** Stands for a field in {@link #words}, which takes them before they are folded. */
  private static final String UNFOLDED = "";

  /** A folded word, its stem, and where it stands among the words and in the text. */
  record Word(String term, String stem, boolean stop, int position, int start, int end) {}

  private final Language language;
  private final Normalizer2 normalizer;
  private final ThreadLocal<UnaryOperator<String>> stemmers;

  /** For a language tag such as {@code en} or {@code pt-br}. */
  public WordAnalyzer(String language) {
    this(Language.of(language), AccentFolding.CASE);
  }

  @SuppressWarnings("ThreadLocalUsage") // Each index has its own language.
  private WordAnalyzer(Language language, Normalizer2 normalizer) {
    super(PER_FIELD_REUSE_STRATEGY);
    this.language = language;
    this.normalizer = normalizer;
    stemmers = ThreadLocal.withInitial(language::stemmer);
  }

  boolean isVersion1() {
    return normalizer.equals(ICUFoldingFilter.NORMALIZER);
  }

  List<Word> words(String text) {
    List<Word> words = new ArrayList<>();
    try (TokenStream stream = tokenStream(UNFOLDED, text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offset = stream.addAttribute(OffsetAttribute.class);
      PositionIncrementAttribute step = stream.addAttribute(PositionIncrementAttribute.class);
      stream.reset();
      int position = -1;
      while (stream.incrementToken()) {
        position += step.getPositionIncrement();
        String word = term.toString();
        String folded = fold(word);
        if (!folded.isEmpty()) {
          boolean stop = language.isStopWord(word);
          int start = offset.startOffset();
          words.add(new Word(folded, stem(word), stop, position, start, offset.endOffset()));
        }
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words;
  }

  /** A whole title or query, folded. It keeps its punctuation, which tells C++ from C. */
  public String whole(String text) {
    return String.join(" ", PARTS.split(fold(normalizer.normalize(text))));
  }

  /** As {@link #whole}, with a stem for each word. */
  public String wholeStems(String text) {
    StringJoiner stems = new StringJoiner(" ");
    for (String word : PARTS.split(normalizer.normalize(text))) {
      stems.add(stem(word));
    }
    return stems.toString();
  }

  private String stem(String word) {
    return fold(stemmers.get().apply(word));
  }

  private String fold(String word) {
    return isVersion1() ? word : AccentFolding.fold(word);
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

  /** No phrase runs from one title or tag into the next. */
  @Override
  public int getPositionIncrementGap(String field) {
    return 1;
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    // Characters and their pairs, not dictionary words, which may cut query and text differently.
    Tokenizer source = new ICUTokenizer(new DefaultICUTokenizerConfig(false, true));
    TokenStream words =
        new CJKBigramFilter(new ICUNormalizer2Filter(source, normalizer), CJK, true);
    words = new TruncateTokenFilter(words, LONGEST_WORD);
    words = field.equals(UNFOLDED) ? words : new StemFilter(words, stemmers.get());
    return new TokenStreamComponents(source, new LengthFilter(words, 1, Integer.MAX_VALUE));
  }
}
