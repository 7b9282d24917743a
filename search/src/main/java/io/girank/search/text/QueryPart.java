package io.girank.search.text;

import io.girank.search.text.WordAnalyzer.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;

/**
 * One thing that a query asks for: a word in any form, or words exactly as they stand in a row.
 *
 * @param typed how the query spells it
 * @param quoted whether only this form counts, as in quotation marks
 */
record QueryPart(String typed, List<Word> words, boolean quoted) {
  private static final Pattern PHRASE = Pattern.compile("[\"“„«]([^\"“”„«»]*)[\"”“»]");
  private static final Pattern KANA = Pattern.compile("[\\p{InHiragana}\\p{InKatakana}]+");
  private static final float TITLE_BOOST = 10;
  private static final float TAGS_BOOST = 20;

  /** What another form of a word counts, beside the one that was typed. */
  private static final float OTHER_FORM = 0.25f;

  /** The phrases and words of a query. A quotation mark without its partner means nothing. */
  static List<QueryPart> in(String query, WordAnalyzer analyzer) {
    if (analyzer.isVersion1()) {
      return analyzer.words(query).stream()
          .map(word -> new QueryPart(word.term(), List.of(word), true))
          .toList();
    }
    List<QueryPart> all = new ArrayList<>();
    int done = 0;
    for (Matcher phrase = PHRASE.matcher(query); phrase.find(); done = phrase.end()) {
      all.addAll(loose(query.substring(done, phrase.start()), analyzer));
      List<Word> words = analyzer.words(phrase.group(1));
      if (!words.isEmpty()) {
        all.add(new QueryPart(phrase.group(1).strip(), words, true));
      }
    }
    all.addAll(loose(query.substring(done), analyzer));
    return all;
  }

  /**
   * Chinese, Japanese and Korean come as characters and their pairs. A character is asked for only
   * if it stands alone. Kana spell sounds, so a run of them is one word, not several pairs.
   */
  private static List<QueryPart> loose(String text, WordAnalyzer analyzer) {
    List<Word> words = analyzer.words(text);
    List<List<Word>> groups = new ArrayList<>();
    Word last = null;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      boolean startsPair = i + 1 < words.size() && words.get(i + 1).position() == word.position();
      boolean endsPair =
          last != null
              && word.start() < last.end()
              && word.end() <= last.end()
              && last.term().endsWith(word.term());
      if (!startsPair && !endsPair) {
        if (last == null
            || word.start() >= last.end()
            || !KANA.matcher(last.term() + word.term()).matches()) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(word);
        last = word;
      }
    }
    List<QueryPart> parts = new ArrayList<>();
    for (List<Word> group : groups) {
      String typed = text.substring(group.get(0).start(), group.get(group.size() - 1).end());
      parts.add(new QueryPart(typed, group, false));
    }
    return parts;
  }

  /** Whether it is one word that other forms of it may stand for. */
  boolean isLoose() {
    return !quoted && words.size() == 1;
  }

  boolean isStopWord() {
    return isLoose() && words.get(0).stop();
  }

  /** The terms that finding it looks up in each field. */
  List<String> terms() {
    Word first = words.get(0);
    return isLoose()
        ? Stream.of(first.term(), first.stem(), Schema.STEM + first.stem()).distinct().toList()
        : words.stream().map(Word::term).toList();
  }

  /** Sets the places where it stands among a text's words. */
  void mark(List<Word> text, BitSet places) {
    int length = words.get(words.size() - 1).position() - words.get(0).position();
    for (int at = 0; at < text.size(); at++) {
      if (isLoose() ? isForm(text.get(at)) : standsAt(text, at)) {
        int end = text.get(at).position() + length;
        for (int i = at; i < text.size() && text.get(i).position() <= end; i++) {
          String term = text.get(i).term();
          if (i == at || words.stream().anyMatch(word -> word.term().equals(term))) {
            places.set(i);
          }
        }
      }
    }
  }

  private boolean isForm(Word found) {
    return words.get(0).term().equals(found.term()) || words.get(0).stem().equals(found.stem());
  }

  private boolean standsAt(List<Word> text, int at) {
    int shift = text.get(at).position() - words.get(0).position();
    int next = 0;
    for (int i = at; i < text.size() && next < words.size(); i++) {
      Word word = words.get(next);
      if (text.get(i).position() == word.position() + shift
          && text.get(i).term().equals(word.term())) {
        next++;
      } else if (next == 0 || text.get(i).position() > word.position() + shift) {
        return false;
      }
    }
    return next == words.size();
  }

  Query query() {
    return new BooleanQuery.Builder()
        .add(new BoostQuery(query(Schema.TITLE), TITLE_BOOST), Occur.SHOULD)
        .add(new BoostQuery(query(Schema.TAGS), TAGS_BOOST), Occur.SHOULD)
        .add(query(Schema.TEXT), Occur.SHOULD)
        .build();
  }

  private Query query(String field) {
    PhraseQuery.Builder exact = new PhraseQuery.Builder();
    words.forEach(word -> exact.add(new Term(field, word.term()), word.position()));
    if (!isLoose()) {
      return exact.build();
    }
    SynonymQuery.Builder forms = new SynonymQuery.Builder(field);
    String stem = words.get(0).stem();
    forms.addTerm(new Term(field, stem)).addTerm(new Term(field, Schema.STEM + stem));
    return new DisjunctionMaxQuery(
        List.of(exact.build(), new BoostQuery(forms.build(), OTHER_FORM)), 0);
  }
}
