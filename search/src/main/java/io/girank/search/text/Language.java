package io.girank.search.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.WordlistLoader;
import org.jspecify.annotations.Nullable;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.ArabicStemmer;
import org.tartarus.snowball.ext.ArmenianStemmer;
import org.tartarus.snowball.ext.BasqueStemmer;
import org.tartarus.snowball.ext.CatalanStemmer;
import org.tartarus.snowball.ext.DanishStemmer;
import org.tartarus.snowball.ext.DutchStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.EstonianStemmer;
import org.tartarus.snowball.ext.FinnishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.GreekStemmer;
import org.tartarus.snowball.ext.HindiStemmer;
import org.tartarus.snowball.ext.HungarianStemmer;
import org.tartarus.snowball.ext.IndonesianStemmer;
import org.tartarus.snowball.ext.IrishStemmer;
import org.tartarus.snowball.ext.ItalianStemmer;
import org.tartarus.snowball.ext.LithuanianStemmer;
import org.tartarus.snowball.ext.NepaliStemmer;
import org.tartarus.snowball.ext.NorwegianStemmer;
import org.tartarus.snowball.ext.PortugueseStemmer;
import org.tartarus.snowball.ext.RomanianStemmer;
import org.tartarus.snowball.ext.RussianStemmer;
import org.tartarus.snowball.ext.SerbianStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;
import org.tartarus.snowball.ext.SwedishStemmer;
import org.tartarus.snowball.ext.TamilStemmer;
import org.tartarus.snowball.ext.TurkishStemmer;

/** A language's stemmer and stop words, both Lucene's. They take words in lower case. */
final class Language {
  static final Language NONE = new Language(null, CharArraySet.EMPTY_SET);

  /** How many stems a thread keeps, since most words recur. A power of two. */
  private static final int REMEMBERED = 4096;

  private final @Nullable Supplier<SnowballStemmer> stemmers;
  private final CharArraySet stopWords;

  private Language(@Nullable Supplier<SnowballStemmer> stemmers, CharArraySet stopWords) {
    this.stemmers = stemmers;
    this.stopWords = stopWords;
  }

  /** The language of a tag such as {@code pt-br}; {@link #NONE} if there is no stemmer for it. */
  static Language of(String tag) {
    String code = tag.split("-", 2)[0];
    try {
      return switch (code) {
        case "ar" -> new Language(ArabicStemmer::new, list(code));
        case "ca" -> new Language(CatalanStemmer::new, list(code));
        case "da" -> new Language(DanishStemmer::new, snowballList("danish"));
        case "de" -> new Language(GermanStemmer::new, snowballList("german"));
        case "el" -> new Language(GreekStemmer::new, list(code));
        case "en" -> new Language(EnglishStemmer::new, snowballList("english"));
        case "es" -> new Language(SpanishStemmer::new, snowballList("spanish"));
        case "et" -> new Language(EstonianStemmer::new, list(code));
        case "eu" -> new Language(BasqueStemmer::new, list(code));
        case "fi" -> new Language(FinnishStemmer::new, snowballList("finnish"));
        case "fr" -> new Language(FrenchStemmer::new, snowballList("french"));
        case "ga" -> new Language(IrishStemmer::new, list(code));
        case "hi" -> new Language(HindiStemmer::new, list(code));
        case "hu" -> new Language(HungarianStemmer::new, snowballList("hungarian"));
        case "hy" -> new Language(ArmenianStemmer::new, list(code));
        case "id" -> new Language(IndonesianStemmer::new, list(code));
        case "it" -> new Language(ItalianStemmer::new, snowballList("italian"));
        case "lt" -> new Language(LithuanianStemmer::new, list(code));
        case "ne" -> new Language(NepaliStemmer::new, list(code));
        case "nl" -> new Language(DutchStemmer::new, snowballList("dutch"));
        case "no", "nb", "nn" -> new Language(NorwegianStemmer::new, snowballList("norwegian"));
        case "pt" -> new Language(PortugueseStemmer::new, snowballList("portuguese"));
        case "ro" -> new Language(RomanianStemmer::new, list(code));
        case "ru" -> new Language(RussianStemmer::new, snowballList("russian"));
        case "sr" -> new Language(SerbianStemmer::new, list(code));
        case "sv" -> new Language(SwedishStemmer::new, snowballList("swedish"));
        case "ta" -> new Language(TamilStemmer::new, list(code));
        case "tr" -> new Language(TurkishStemmer::new, list(code));
        default -> NONE;
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CharArraySet snowballList(String name) throws IOException {
    try (InputStream in = resource("snowball/" + name + "_stop.txt")) {
      return WordlistLoader.getSnowballWordSet(in);
    }
  }

  private static CharArraySet list(String code) throws IOException {
    try (InputStream in = resource(code + "/stopwords.txt")) {
      return WordlistLoader.getWordSet(in, "#");
    }
  }

  private static InputStream resource(String name) {
    return Objects.requireNonNull(Analyzer.class.getResourceAsStream(name), name);
  }

  /** A stemmer for one thread. */
  UnaryOperator<String> stemmer() {
    if (stemmers == null) {
      return word -> word;
    }
    SnowballStemmer stemmer = stemmers.get();
    String[] words = new String[REMEMBERED];
    String[] stems = new String[REMEMBERED];
    return word -> {
      if (word.isEmpty() || Character.isDigit(word.charAt(word.length() - 1))) {
        return word;
      }
      int slot = word.hashCode() & (REMEMBERED - 1);
      if (!word.equals(words[slot])) {
        stemmer.setCurrent(word);
        stemmer.stem();
        String stem = stemmer.getCurrent();
        words[slot] = word;
        stems[slot] = stem.isEmpty() ? word : stem;
      }
      return stems[slot];
    };
  }

  /** In a search, "I" is nearly always the numeral, as in World War I. */
  boolean isStopWord(String word) {
    return !word.equals("i") && stopWords.contains(word);
  }
}
