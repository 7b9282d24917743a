package io.girank.input.recognise;

import io.girank.input.Format;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows the formats that have a syntax of their own by their first lines. */
final class DocumentGuess {
  private static final String PROLOG = "(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+";
  private static final String DOCTYPE = "(?:<!DOCTYPE[^\\[>]*+(?>\\[.*?]\\s*+>|>))?+";
  private static final String XML_PREFIX = "(?:[\\w.-]++:)?";
  private static final String ROOT = PROLOG + DOCTYPE + PROLOG + "<" + XML_PREFIX;

  /** What tells a tag from a name in angle brackets: attributes, or a first child. */
  private static final String TAG_END = "(?:\\s|>\\s*+<(?:graph|key|desc|meta|!--))";

  private static final String VERSION = "(?:(?i:version)\\s*+[\"'][^\\n]*+\\s*+)?";
  private static final String DIRECTIVE = "(?:@prefix\\s|@base\\s*+<|(?i:prefix\\s++\\S*:\\s*+<))";
  private static final String GRAPH = "(?i:graph\\s*+)?(?:<[^>\\s]*+>|[\\w.-]*+:[^\\s{]*+)";
  private static final String JSON =
      "(?s)(?=(?:(?://[^\\n]*+|/\\*.*?\\*/)\\s*+)*+(?:\\[\\s*+)?\\{\\s*+[\"/])";
  private static final String JSON_LISTS =
      "\"(?:nodes|vertices|links|edges|elements|adjacency)\"\\s*+:\\s*+[\\[{]";
  private static final String COMMENT = "c(?:[ \\t][^\\n]*+)?\\n";

  /** How the text starts, in the order of trial. */
  private static final List<Map.Entry<Pattern, Format>> STARTS =
      List.of(
          start(ROOT + "graphml" + TAG_END, Format.GRAPHML),
          start(
              ROOT + "(?:urlset|sitemapindex)(?:\\s|>\\s*+<(?:url>|sitemap>|!--))", Format.SITEMAP),
          start(ROOT + "gexf" + TAG_END, Format.GEXF),
          start(
              ROOT + "posts\\b[^>]*+>" + PROLOG + "<post\\s[^>]*?\\bhref\\s*+=", Format.DELICIOUS),
          start(
              "(?is)(?:(?://[^\\n]*+|/\\*.*?\\*/)\\s*+)*+(?:strict\\s++)?(?:di)?graph(?:\\s*+\"(?:[^\"\\\\]++|\\\\.)*+\"|\\s++[-.\\w\\P{ASCII}]++)?(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+\\{(?!\\s*+(?:<\\w++:|_:))",
              Format.DOT),
          // A network from NDEx has a @context among its attributes.
          start(
              JSON
                  + "(?=.*?\"@(?:context|id|graph)\"\\s*+:)(?:(?!.*?"
                  + JSON_LISTS
                  + ")|(?=.*?\"@id\"))",
              Format.JSON_LD),
          start(
              JSON
                  + "(?:(?=.*?"
                  + JSON_LISTS
                  + ")|(?=.*?\"(?:directed|multigraph)\"\\s*+:)|(?=.*?\"(?:source|from|src)\"\\s*+:\\s*+[^\\[{\\s])(?=.*?\"(?:target|to|dst)\"\\s*+:)|(?=.*?\"data\"\\s*+:\\s*+\\{\\s*+\"id\"))",
              Format.NODE_LINK),
          start(ROOT + "(?:RDF\\s|[\\w.-]++\\s[^>]*?\\srdf:about\\s*=)", Format.RDF_XML),
          // An ontology's entities can fill the head.
          start(PROLOG + "<!DOCTYPE\\s++" + XML_PREFIX + "RDF\\b", Format.RDF_XML),
          start(
              "(?:\\w++\\s++(?:\"[^\"]*+\"|[-+.\\d]++)\\s++){0,20}"
                  + "graph\\s*+\\[\\s*+(?:]|#|\\w++[\\s\\[\"])",
              Format.GML),
          start("(?i)(?:%[^\\n]*+\\s++)*+\\*(?:vertices[ \\t]++\\d|network\\s)", Format.PAJEK),
          // A title, or the partitions and vectors of a project, may come first.
          start(
              "(?i)(?:[^\\n]*+\\n){1,100}?[ \\t]*+\\*vertices[ \\t]++\\d[\\d \\t]*+\\n",
              Format.PAJEK),
          start(
              "(?:"
                  + COMMENT
                  + "\\s*+)*+p[ \\t]++(?:(?:sp|max|min|asn|edges?|col|clq|mat|tw|w?cnf)"
                  + "[ \\t]++\\d++[ \\t]++\\d|aux[ \\t]++sp\\s)",
              Format.DIMACS),
          // Comments can fill the head, and a bare c is no row of a table.
          start("(?=(?:" + COMMENT + "){100,}+\\z)(?:c[^\\n]++\\n)*+c\\n", Format.DIMACS),
          start(
              "\\[ *+(?:-?\\d++|\"[^\"\\n]*+\") *+,[^,\\[\\n]++, *+\\[ *+[\\[\\]]",
              Format.GIRAPH_JSON),
          start(VERSION + "(?:" + GRAPH + ")?\\s*+\\{\\s*+(?:<[^>\\s]*+>|_:)", Format.TRIG),
          start(
              VERSION + DIRECTIVE + "(?sm:.*?^)[ \\t]*+(?:" + GRAPH + "\\s*+)?\\{(?!\\|)",
              Format.TRIG),
          start("@version\\s*+[\"']", Format.TURTLE),
          // A subject that is relative to the file itself, which N-Triples has no base for.
          start(VERSION + "<(?:#[^>\\s]*+)?>\\s*+<[^>\\s]*+>\\s*+[<\"_\\[]", Format.TURTLE));

  private DocumentGuess() {}

  static Optional<Format> of(FirstLines head) {
    String text = head.text().stripLeading();
    return STARTS.stream()
        .filter(start -> start.getKey().matcher(text).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Map.Entry<Pattern, Format> start(String pattern, Format format) {
    return Map.entry(Pattern.compile(pattern), format);
  }
}
