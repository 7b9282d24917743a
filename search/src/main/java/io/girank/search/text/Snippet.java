package io.girank.search.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A short stretch of a text around the first of a query's words, and where those words stand. */
public record Snippet(String text, List<Mark> marks) {
  private static final int LENGTH = 240;
  private static final int LEAD = 60;

  /** The words are looked for in steps, and in no more than so many characters. */
  private static final int SCANNED = 50_000;

  private static final int STEP = 1000;

  /** A range of UTF-16 code units; the end is exclusive. */
  public record Mark(int start, int end) {}

  static Snippet of(String text, List<QueryPart> parts, WordAnalyzer analyzer) {
    int first = first(text, parts, analyzer);
    int start = first < LENGTH - LEAD ? 0 : cut(text, first - LEAD);
    int end = cut(text, start + LENGTH);
    String shown =
        (start > 0 ? "… " : "")
            + text.substring(start, end).strip()
            + (end < text.length() ? " …" : "");
    return new Snippet(shown, marks(shown, parts, analyzer));
  }

  private static int first(String text, List<QueryPart> parts, WordAnalyzer analyzer) {
    for (int at = 0; at < Math.min(text.length(), SCANNED); at = cut(text, at + STEP)) {
      List<Mark> marks = marks(text.substring(at, cut(text, at + STEP + LEAD)), parts, analyzer);
      if (!marks.isEmpty()) {
        return at + marks.get(0).start();
      }
    }
    return 0;
  }

  /** The space shortly before {@code at}; where there is none, the character's own start. */
  private static int cut(String text, int at) {
    if (at >= text.length()) {
      return text.length();
    }
    int space = text.lastIndexOf(' ', at);
    return space > at - LEAD / 2 ? space : Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }

  private static List<Mark> marks(String text, List<QueryPart> parts, WordAnalyzer analyzer) {
    List<WordAnalyzer.Word> words = analyzer.words(text);
    BitSet found = new BitSet();
    parts.forEach(each -> each.mark(words, found));
    List<Mark> marks = new ArrayList<>();
    for (WordAnalyzer.Word word : found.stream().mapToObj(words::get).toList()) {
      // Pairs of Chinese or Japanese characters overlap.
      boolean joins = !marks.isEmpty() && marks.get(marks.size() - 1).end() >= word.start();
      Mark last = joins ? marks.remove(marks.size() - 1) : new Mark(word.start(), word.end());
      marks.add(new Mark(last.start(), Math.max(last.end(), word.end())));
    }
    return List.copyOf(marks);
  }
}
