package io.girank.input.parse.graph;

import io.girank.engine.BadInputException;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Limits;
import io.girank.input.decode.LineReader;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GML's grammar: a key, then a number, a string or a list of such pairs in brackets. */
final class GmlPairs {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+.\\d][-+.\\de]*|[-+]?(nan|inf(inity)?)|true|false");
  private static final int LONGEST_BARE_ID = 500;
  private static final String KEYS = "id|label|source|target|value|weight|directed|node|edge";

  /** The further words of an id that has a line to itself. */
  private static final Pattern REST_OF_ID =
      Pattern.compile("(?:[ \\t]++(?!(?:" + KEYS + ")[ \\t]|#)[^\\s\\[\\]\"]++)++(?=[ \\t]*+\\n)");

  private final Lines lines;
  private final ReadReport report;
  private final LineReader reader;
  private final StringBuilder token = new StringBuilder();
  private int next = ' ';
  private int depth;
  private String key = "";
  private String value = "";
  private boolean list;

  GmlPairs(Lines lines, ReadReport report) {
    this.lines = lines;
    this.report = report;
    this.reader = new LineReader(lines, report);
  }

  /** Moves to the next pair, or returns false at the end of the open list or of the file. */
  boolean next() throws IOException {
    reader.progressed();
    skipBlanks();
    if (next < 0 && depth > 0) {
      throw fault("the file ends inside a list; check that it is whole");
    }
    if (next < 0 || (next == ']' && depth > 0)) {
      depth = Math.max(0, depth - 1);
      next = next < 0 ? next : ' ';
      return false;
    }
    key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw malformed("a key");
    }
    long keyLine = line();
    skipBlanks();
    list = next == '[';
    value = list ? enterList() : next == '"' ? string() : bareValue(line() == keyLine);
    return true;
  }

  String key() {
    return key;
  }

  /** Whether the value is a list, whose pairs come next. */
  boolean list() {
    return list;
  }

  String value() {
    return value;
  }

  long line() {
    return lines.number();
  }

  BadInputException fault(String reason) {
    return report.fatal(line(), reason);
  }

  private String enterList() {
    if (++depth > Limits.NESTING) {
      throw fault("lists are nested deeper than the limit of 200; remove them");
    }
    next = ' ';
    return "";
  }

  /**
   * Gephi writes ids without quotes. Any other bare word would be the next key after a missing
   * value, and shift all pairs after it.
   */
  private String bareValue(boolean besideKey) throws IOException {
    String word = word();
    boolean id = besideKey && (key.equals("id") || key.equals("source") || key.equals("target"));
    boolean alone = next == '\n';
    if (word.isEmpty()
        || (Character.isLetter(word.charAt(0))
            && !NUMBER.matcher(word).matches()
            && (!id || (word.matches(KEYS) && !alone)))) {
      throw malformed("a number, a quoted string or a list after '" + Excerpt.of(key) + "'");
    }
    if (id && !alone && !NUMBER.matcher(word).matches()) {
      Matcher rest = REST_OF_ID.matcher((char) next + reader.peek(LONGEST_BARE_ID));
      if (rest.lookingAt()) {
        reader.skip(rest.end() - 1);
        next = ' ';
        return word + rest.group();
      }
    }
    return word;
  }

  private String word() throws IOException {
    token.setLength(0);
    for (; next > ' ' && next != '[' && next != ']' && next != '"'; next = reader.read()) {
      token.append((char) next);
    }
    return token.toString();
  }

  private String string() throws IOException {
    long start = line();
    token.setLength(0);
    for (next = reader.read(); next != '"'; next = reader.read()) {
      if (next < 0) {
        throw report.fatal(start, "a quote is not closed; check that the file is whole");
      }
      token.append((char) next);
    }
    next = ' ';
    return Entities.decode(token.toString());
  }

  private void skipBlanks() throws IOException {
    boolean comment = false;
    for (; next >= 0 && (comment || next <= ' ' || next == '#'); next = reader.read()) {
      comment = next == '#' || (comment && next != '\n');
    }
  }

  private BadInputException malformed(String expected) {
    return fault("not valid GML (expected " + expected + "); mend it, or export the graph again");
  }
}
