package io.girank.search.text;

import com.google.common.base.CharMatcher;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import org.apache.lucene.analysis.icu.ICUFoldingFilter;

/**
 * Takes off the marks that writers leave out at will: Latin and Greek accents, Hebrew and Arabic
 * vowel points, Cyrillic stress. In other scripts a mark makes another word, and stays.
 */
final class AccentFolding {
  /** Lower case and compatibility forms, which come first. */
  static final Normalizer2 CASE = Normalizer2.getNFKCCasefoldInstance();

  private static final Normalizer2 ALL_MARKS = ICUFoldingFilter.NORMALIZER;

  private AccentFolding() {}

  /** Folds text that {@link #CASE} has normalised. */
  static String fold(String text) {
    if (CharMatcher.ascii().matchesAllOf(text)) {
      return text;
    }
    StringBuilder folded = new StringBuilder();
    int script = UScript.COMMON;
    for (int c : text.codePoints().toArray()) {
      int own = isKanaSign(c) ? UScript.KATAKANA : UScript.getScript(c);
      script = own == UScript.INHERITED ? script : own;
      if (UCharacter.isDigit(c)) {
        folded.append(UCharacter.digit(c));
      } else if (c < 0x80 || !isOptional(c, script)) {
        folded.appendCodePoint(c);
      } else {
        folded.append(ALL_MARKS.normalize(Character.toString(c)));
      }
    }
    return folded.toString();
  }

  /** The long vowel, the voiced marks and the signs of repetition belong to no one script. */
  private static boolean isKanaSign(int c) {
    return UScript.hasScript(c, UScript.KATAKANA) && !UCharacter.isWhitespace(c);
  }

  private static boolean isOptional(int c, int script) {
    return switch (script) {
      case UScript.LATIN,
          UScript.GREEK,
          UScript.HEBREW,
          UScript.ARABIC,
          UScript.SYRIAC,
          UScript.COMMON ->
          true;
      // Й and ї are letters of their own.
      case UScript.CYRILLIC -> !UCharacter.isLetter(c) || "ёѐѝ".indexOf(c) >= 0;
      default -> false;
    };
  }
}
