package io.girank.search.text;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** The words that an index has, for correcting or completing one that it lacks. */
record Vocabulary(LeafReader segment) {
  private static final int LEAST_TO_COMPLETE = 3;
  private static final int LEAST_FOR_ONE_EDIT = 4;
  private static final int LEAST_FOR_TWO_EDITS = 7;
  private static final int MOST_CANDIDATES = 5000;

  /** A word of a title is likelier to be meant than one that as many texts have. */
  private static final int TITLE_COUNTS = 10;

  /** In other scripts one sign more or less is another word, not a slip. So it is in numbers. */
  private static final Pattern SPELT =
      Pattern.compile(
          "[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsArmenian}\\p{IsGeorgian}]{1,40}");

  /** How often the term is listed, counting a node once for each field that has it. */
  long frequency(String term) throws IOException {
    long sum = 0;
    for (String field : Schema.WORDS) {
      sum += segment.docFreq(new Term(field, term));
    }
    return sum;
  }

  /** The commonest word that starts with this one. */
  Optional<String> completion(String word) throws IOException {
    if (word.length() < LEAST_TO_COMPLETE
        || !Character.isLetter(word.codePointBefore(word.length()))) {
      return Optional.empty();
    }
    BytesRef prefix = new BytesRef(word);
    Map<String, Long> counts = new TreeMap<>();
    for (String field : Schema.WORDS) {
      TermsEnum terms = Terms.getTerms(segment, field).iterator();
      BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (int n = 0;
          n < MOST_CANDIDATES && term != null && StringHelper.startsWith(term, prefix);
          n++) {
        count(field, terms, counts);
        term = terms.next();
      }
    }
    return commonest(counts);
  }

  /** The commonest of the words that are the fewest edits away. A swap is one edit. */
  Optional<String> correction(String word) throws IOException {
    int most =
        word.length() >= LEAST_FOR_TWO_EDITS ? 2 : word.length() >= LEAST_FOR_ONE_EDIT ? 1 : 0;
    Map<String, Long> counts = new TreeMap<>();
    for (int edits = 1;
        edits <= most && counts.isEmpty() && SPELT.matcher(word).matches();
        edits++) {
      for (String field : Schema.WORDS) {
        Terms all = segment.terms(field);
        if (all != null) {
          // Keeping the first letter spares two edits a walk through most of the dictionary.
          TermsEnum terms = new FuzzyTermsEnum(all, new Term(field, word), edits, edits - 1, true);
          for (int n = 0; n < MOST_CANDIDATES && terms.next() != null; n++) {
            count(field, terms, counts);
          }
        }
      }
    }
    return commonest(counts);
  }

  private static void count(String field, TermsEnum terms, Map<String, Long> counts)
      throws IOException {
    String word = terms.term().utf8ToString();
    if (!word.startsWith(Schema.STEM)) {
      long weight = field.equals(Schema.TITLE) ? TITLE_COUNTS : 1;
      counts.merge(word, weight * terms.docFreq(), Long::sum);
    }
  }

  private static Optional<String> commonest(Map<String, Long> counts) {
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
