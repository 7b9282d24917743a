package io.girank.search.text;

import io.girank.engine.BadInputException;
import io.girank.search.text.WordAnalyzer.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * What a person typed, as a Lucene query over the words that the index has, with a note on each
 * change. Only quotation marks are syntax.
 */
public final class PlainQuery {
  private static final int MAX_WORDS = 300;

  /** Bounds on the work. A term makes up to three clauses, and Lucene allows 1,024 in a query. */
  private static final int MOST_TERMS = 320;

  private static final long MOST_POSTINGS = 4_000_000;
  private static final int MOST_REPAIRS = 5;

  private final WordAnalyzer analyzer;
  private final Vocabulary vocabulary;
  private final List<QueryPart> kept = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> common = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();
  private final List<String> surplus = new ArrayList<>();
  private final List<Term> wholeTitles = new ArrayList<>();
  private String meant;
  private int repairs;
  private int terms;
  private long postings;

  public PlainQuery(String text, WordAnalyzer analyzer, LeafReader segment) throws IOException {
    this.analyzer = analyzer;
    vocabulary = new Vocabulary(segment);
    meant = text;
    wholeTitles.add(wholeTitle(text, analyzer));
    distinctWords(text, analyzer);
    List<QueryPart> all = QueryPart.in(text, analyzer);
    boolean onlyStopWords = all.stream().allMatch(QueryPart::isStopWord);
    Set<List<String>> seen = new HashSet<>();
    for (QueryPart part : all) {
      if (!seen.add(part.terms())) {
        continue;
      }
      if (part.isStopWord() && !onlyStopWords) {
        common.add(part.typed());
      } else {
        take(part);
      }
    }
    if (!analyzer.isVersion1()) {
      wholeTitles.add(wholeTitle(meant.replaceAll("[\"“”„«»]", ""), analyzer));
    }
    leftOut(common, "too common");
    leftOut(unknown, "not found");
    leftOut(surplus, "to keep the search short");
  }

  private void take(QueryPart part) throws IOException {
    long frequency = 0;
    for (String term : part.terms()) {
      frequency += vocabulary.frequency(term);
    }
    if (analyzer.isVersion1()) {
      kept.add(part);
    } else if (frequency == 0 && !part.quoted()) {
      repair(part);
    } else if (terms + part.terms().size() > MOST_TERMS
        || (!kept.isEmpty() && postings + frequency > MOST_POSTINGS)) {
      surplus.add(part.typed());
    } else {
      kept.add(part);
      terms += Math.max(2, part.terms().size());
      postings += frequency;
    }
  }

  private void repair(QueryPart part) throws IOException {
    String word = part.words().get(0).term();
    boolean tries = part.isLoose() && repairs++ < MOST_REPAIRS;
    Optional<String> completed = tries ? vocabulary.completion(word) : Optional.empty();
    Optional<String> found = tries && completed.isEmpty() ? vocabulary.correction(word) : completed;
    if (found.isEmpty()) {
      unknown.add(part.typed());
      return;
    }
    String term = found.get();
    String verb = completed.isPresent() ? "Completed" : "Corrected";
    notes.add("%s \"%s\" to \"%s\".".formatted(verb, part.typed(), term));
    meant = meant.replace(part.typed(), term);
    Word repaired = new Word(term, analyzer.wholeStems(term), false, 0, 0, 0);
    take(new QueryPart(term, List.of(repaired), false));
  }

  private void leftOut(List<String> words, String reason) {
    if (!words.isEmpty()) {
      notes.add("Left out \"%s\" (%s).".formatted(String.join("\", \"", words), reason));
    }
  }

  /** Sentences on the words that were corrected, completed or left out. */
  public List<String> notes() {
    return notes;
  }

  /** Whether more than one word or phrase is searched for. */
  public boolean hasSeveralParts() {
    return kept.size() > 1;
  }

  /** The stretch of a text that shows why it matches. */
  public Snippet snippet(String text) {
    return Snippet.of(text, kept, analyzer);
  }

  /** The terms of the nodes whose whole title is the query, as typed or as corrected. */
  public List<Term> wholeTitles() {
    return wholeTitles;
  }

  /** The terms of those whose title is the query in other forms, or without its stop words. */
  public List<Term> similarTitles() {
    if (analyzer.isVersion1()) {
      return List.of();
    }
    String words =
        common.isEmpty() && unknown.isEmpty()
            ? meant
            : kept.stream().map(QueryPart::typed).collect(Collectors.joining(" "));
    return Stream.of(meant, words)
        .map(analyzer::wholeStems)
        .distinct()
        .flatMap(stems -> Stream.of(stems, Schema.STEM + stems))
        .map(key -> Schema.key(Schema.WHOLE_TITLE, key))
        .toList();
  }

  /** Pages and resources with all the words ({@code MUST}) or any of them ({@code SHOULD}). */
  public Query hits(Occur eachWord) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    kept.forEach(part -> all.add(part.query(), eachWord));
    return orWholeTitle(all, wholeTitles.get(0))
        .add(new TermQuery(Schema.USER), Occur.MUST_NOT)
        .build();
  }

  /** Nodes of any kind whose title has all the words, of which the last may be unfinished. */
  public static Query completions(String text, WordAnalyzer analyzer) {
    List<String> words = distinctWords(text, analyzer);
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int i = 0; i < words.size(); i++) {
      Term term = new Term(Schema.TITLE, words.get(i));
      all.add(i + 1 < words.size() ? new TermQuery(term) : new PrefixQuery(term), Occur.FILTER);
    }
    return orWholeTitle(all, wholeTitle(text, analyzer)).build();
  }

  public static Term wholeTitle(String text, WordAnalyzer analyzer) {
    return Schema.key(Schema.WHOLE_TITLE, analyzer.whole(text));
  }

  private static List<String> distinctWords(String text, WordAnalyzer analyzer) {
    List<String> words = analyzer.words(text).stream().map(Word::term).distinct().toList();
    if (words.size() > MAX_WORDS) {
      throw new BadInputException(
          "The query has " + words.size() + " different words; shorten it to " + MAX_WORDS + ".");
    }
    return words;
  }

  /** A title such as "!!!" has no words, and is found as a whole. */
  private static BooleanQuery.Builder orWholeTitle(BooleanQuery.Builder byWords, Term title) {
    return new BooleanQuery.Builder()
        .add(byWords.build(), Occur.SHOULD)
        .add(new BoostQuery(new TermQuery(title), 0), Occur.SHOULD);
  }
}
