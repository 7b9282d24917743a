package io.girank.input.select;

import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import io.girank.input.Cleaning;
import io.girank.input.decode.ByteBuilder;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Turns a tag as written into the tags that count: none, one or several. */
public final class TagCleaner {
  private static final String CUTS = "!#$%@,;";

  private final Cleaning cleaning;
  private final ByteBuilder lowered = new ByteBuilder();
  private final Span folded = new Span();
  private final Span part = new Span();

  public TagCleaner(Cleaning cleaning) {
    this.cleaning = cleaning;
  }

  /** Hands over each tag that is not empty, and returns how many there were. */
  public int clean(Span tag, Consumer<Span> tags) {
    Span whole = cleaning == Cleaning.NONE ? tag : fold(tag);
    return cleaning == Cleaning.SPLIT ? split(whole, tags) : offer(whole, tags);
  }

  private static int offer(Span tag, Consumer<Span> tags) {
    if (tag.length() == 0) {
      return 0;
    }
    tags.accept(tag);
    return 1;
  }

  private Span fold(Span tag) {
    byte[] bytes = tag.bytes();
    int from = tag.start();
    int to = tag.end();
    while (from < to && bytes[from] >= 0 && space(bytes[from])) {
      from++;
    }
    while (from < to && bytes[to - 1] >= 0 && space(bytes[to - 1])) {
      to--;
    }
    lowered.clear();
    for (int at = from; at < to; at++) {
      byte b = bytes[at];
      if (b < 0) {
        return foldUnicode(tag.toString());
      }
      lowered.add(b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b);
    }
    return lowered.into(folded);
  }

  private static Span foldUnicode(String tag) {
    return Span.of(Names.foldedTag(strip(tag, TagCleaner::space, TagCleaner::space)));
  }

  private int split(Span tag, Consumer<Span> tags) {
    byte[] bytes = tag.bytes();
    int count = 0;
    int from = tag.start();
    for (int at = from; at <= tag.end(); at++) {
      if (at == tag.end() || CUTS.indexOf(bytes[at]) >= 0) {
        count += offer(stripPunctuation(bytes, from, at), tags);
        from = at + 1;
      }
    }
    return count;
  }

  private Span stripPunctuation(byte[] bytes, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && bytes[from] >= 0 && !Character.isLetterOrDigit(bytes[from])) {
      from++;
    }
    while (from < to && bytes[to - 1] >= 0 && !Character.isLetterOrDigit(bytes[to - 1])) {
      to--;
    }
    part.set(bytes, from, to);
    if (from == to || (bytes[from] >= 0 && bytes[to - 1] >= 0)) {
      return part;
    }
    IntPredicate other = c -> !Character.isLetterOrDigit(c);
    return Span.of(strip(part.toString(), other, other.and(c -> !partOfLetter(c))));
  }

  /** Words in Hindi, Thai and many other scripts end in a vowel sign, which is no letter. */
  private static boolean partOfLetter(int c) {
    int type = Character.getType(c);
    return (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK)
        && !Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(c));
  }

  private static boolean space(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static String strip(String text, IntPredicate leading, IntPredicate trailing) {
    int from = 0;
    int to = text.length();
    while (from < to && leading.test(text.codePointAt(from))) {
      from = text.offsetByCodePoints(from, 1);
    }
    while (from < to && trailing.test(text.codePointBefore(to))) {
      to = text.offsetByCodePoints(to, -1);
    }
    return text.substring(from, to);
  }
}
