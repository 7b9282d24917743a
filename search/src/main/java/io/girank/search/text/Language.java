package io.girank.search.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.WordlistLoader;
import org.jspecify.annotations.Nullable;
import org.tartarus.snowball.SnowballStemmer;

/** A language's stemmer and stop words, both Lucene's. They take words in lower case. */
final class Language {
  static final Language NONE = new Language(null, CharArraySet.EMPTY_SET);

  /** How many stems a thread keeps, since most words recur. A power of two. */
  private static final int REMEMBERED = 4096;

  private static final Set<String> STEMMED =
      Set.of(
          "ar ca da de el en es et eu fi fr ga hi hu hy id it lt ne nl no pt ro ru sr sv ta tr"
              .split(" "));

  /** These take Snowball's list of stop words, and the others Lucene's own. */
  private static final Set<String> SNOWBALL_LISTS =
      Set.of("da de en es fi fr hu it nl no pt ru sv".split(" "));

  private final @Nullable String englishName;
  private final CharArraySet stopWords;

  private Language(@Nullable String englishName, CharArraySet stopWords) {
    this.englishName = englishName;
    this.stopWords = stopWords;
  }

  /** The language of a tag such as {@code pt-br}; {@link #NONE} if there is no stemmer for it. */
  static Language of(String tag) {
    String code = tag.split("-", 2)[0].replaceFirst("^(nb|nn)$", "no");
    if (!STEMMED.contains(code)) {
      return NONE;
    }
    String name = Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
    boolean snowball = SNOWBALL_LISTS.contains(code);
    String file =
        snowball
            ? "snowball/" + name.toLowerCase(Locale.ROOT) + "_stop.txt"
            : code + "/stopwords.txt";
    try (InputStream in = Objects.requireNonNull(Analyzer.class.getResourceAsStream(file), file)) {
      return new Language(
          name,
          snowball ? WordlistLoader.getSnowballWordSet(in) : WordlistLoader.getWordSet(in, "#"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Snowball names each stemmer's class after its language. */
  private SnowballStemmer newStemmer() {
    try {
      Class<?> type = Class.forName("org.tartarus.snowball.ext." + englishName + "Stemmer");
      return type.asSubclass(SnowballStemmer.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Lucene has no stemmer for " + englishName, e);
    }
  }

  /** A stemmer for one thread. */
  UnaryOperator<String> stemmer() {
    if (englishName == null) {
      return word -> word;
    }
    SnowballStemmer stemmer = newStemmer();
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
