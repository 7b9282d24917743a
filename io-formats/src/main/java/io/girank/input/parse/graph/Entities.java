package io.girank.input.parse.graph;

import org.jsoup.parser.Parser;

/** GML and Pajek files write quotes, and often all but ASCII, as HTML entities. */
final class Entities {
  private Entities() {}

  static String decode(String text) {
    int first = text.indexOf('&');
    return first < 0 || text.indexOf(';', first) < 0 ? text : Parser.unescapeEntities(text, true);
  }
}
