package io.girank.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A short stretch of a text around the first of a query's words, and where those words stand. */
public record Snippet(String text, List<Mark> marks) {
  private static final int LENGTH = 240;
  private static final int LEAD = 60;

  /** A range of UTF-16 code units; the end is exclusive. */
  public record Mark(int start, int end) {}

  public static Snippet of(String text, String query) {
    Set<String> wanted =
        WordAnalyzer.of(query).stream().map(WordAnalyzer.Word::term).collect(Collectors.toSet());
    int first = marks(text, wanted).stream().findFirst().map(Mark::start).orElse(0);
    int start = first < LENGTH - LEAD ? 0 : cut(text, first - LEAD);
    int end = cut(text, start + LENGTH);
    String shown =
        (start > 0 ? "… " : "")
            + text.substring(start, end).strip()
            + (end < text.length() ? " …" : "");
    return new Snippet(shown, marks(shown, wanted));
  }

  /** The space shortly before {@code at}; where there is none, the character's own start. */
  static int cut(String text, int at) {
    if (at >= text.length()) {
      return text.length();
    }
    int space = text.lastIndexOf(' ', at);
    return space > at - LEAD / 2 ? space : Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
  }

  private static List<Mark> marks(String text, Set<String> wanted) {
    List<Mark> marks = new ArrayList<>();
    for (WordAnalyzer.Word word : WordAnalyzer.of(text)) {
      if (wanted.contains(word.term())) {
        // Pairs of Chinese or Japanese characters overlap.
        boolean joins = !marks.isEmpty() && marks.get(marks.size() - 1).end() >= word.start();
        Mark last = joins ? marks.remove(marks.size() - 1) : new Mark(word.start(), word.end());
        marks.add(new Mark(last.start(), Math.max(last.end(), word.end())));
      }
    }
    return List.copyOf(marks);
  }
}
