package io.girank.engine.name;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a query names a node or a predicate: {@code *}, a full IRI, or a short name. */
public final class NamePattern {
  public static final NamePattern ANY =
      new NamePattern("*", "", Pattern.compile(".*", Pattern.DOTALL));

  /** DBpedia's language chapters put their code before the host name. */
  private static final String CHAPTER = "http://([a-z-]+\\.)?dbpedia\\.org/";

  private static final Map<String, String> CHAPTERS =
      Map.of("dbr", "resource/", "dbp", "property/");

  /** The prefixes that need no declaration, apart from DBpedia's two for each chapter. */
  public static final Map<String, String> WELL_KNOWN =
      Map.of(
          "dbo",
          "http://dbpedia.org/ontology/",
          "rdf",
          "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "rdfs",
          "http://www.w3.org/2000/01/rdf-schema#",
          "foaf",
          "http://xmlns.com/foaf/0.1/",
          "wd",
          "http://www.wikidata.org/entity/",
          "wdt",
          "http://www.wikidata.org/prop/direct/",
          "owl",
          "http://www.w3.org/2002/07/owl#",
          "skos",
          "http://www.w3.org/2004/02/skos/core#",
          "dct",
          "http://purl.org/dc/terms/",
          "schema",
          "http://schema.org/");

  private final String shown;

  /** What every matching name ends in. It turns nearly all others away without making a String. */
  private final byte[] tail;

  /** Null for a bare name, which is compared with the whole name and with its local part. */
  private final @Nullable Pattern whole;

  private final String localPart;

  /** What else it matches. */
  private final @Nullable NamePattern alias;

  private NamePattern(String shown, String tail, @Nullable Pattern whole) {
    this(shown, tail, whole, Names.localPart(tail), null);
  }

  private NamePattern(
      String shown,
      String tail,
      @Nullable Pattern whole,
      String localPart,
      @Nullable NamePattern alias) {
    this.localPart = localPart;
    this.alias = alias;
    this.shown = shown;
    this.tail = tail.getBytes(UTF_8);
    this.whole = whole;
  }

  public static NamePattern iri(String iri) {
    return new NamePattern("<" + iri + ">", iri, Pattern.compile(Pattern.quote(iri)));
  }

  /** A name with one of {@code prefixes} or a well-known one, or else a bare one. */
  public static NamePattern name(String name, Map<String, String> prefixes) {
    int colon = name.indexOf(':');
    String prefix = name.substring(0, Math.max(0, colon));
    String local = name.substring(colon + 1);
    String namespace = prefixes.getOrDefault(prefix, WELL_KNOWN.get(prefix));
    String shown = "'" + name + "'";
    if (colon < 0
        || local.startsWith("//")
        || (namespace == null && !CHAPTERS.containsKey(prefix))) {
      return new NamePattern(shown, name, null);
    }
    String start = namespace != null ? Pattern.quote(namespace) : CHAPTER + CHAPTERS.get(prefix);
    // An edge list may spell the prefix out, and an IRI's local part may look prefixed.
    return new NamePattern(
        shown,
        local,
        Pattern.compile(
            "(" + start + "|" + Pattern.quote(prefix + ":") + ")" + Pattern.quote(local)),
        Names.localPart(
            (namespace != null ? namespace : "http://dbpedia.org/" + CHAPTERS.get(prefix)) + local),
        new NamePattern(shown, name, null));
  }

  /** This pattern, which also matches what {@code other} does. */
  public NamePattern or(NamePattern other) {
    return new NamePattern(
        shown, new String(tail, UTF_8), whole, localPart, alias == null ? other : alias.or(other));
  }

  public boolean isAny() {
    return equals(ANY);
  }

  public boolean isBare() {
    return whole == null;
  }

  /** Whether this names {@code term}. Only {@code *} names a literal. */
  public boolean matches(Span term) {
    return matchesItself(term) || (alias != null && alias.matches(term));
  }

  private boolean matchesItself(Span term) {
    int from = term.end() - tail.length;
    if (from < term.start()
        || !Arrays.equals(term.bytes(), from, term.end(), tail, 0, tail.length)) {
      return false;
    }
    if (whole != null) {
      return isAny() || whole.matcher(term.toString()).matches();
    }
    return from == term.start() || (from == Names.localStart(term) && !Names.isLiteral(term));
  }

  /** Every name that matches ends in one of these. */
  public List<Span> tails() {
    List<Span> tails = new ArrayList<>(List.of(Span.of(tail)));
    if (alias != null) {
      tails.addAll(alias.tails());
    }
    return tails;
  }

  /** The part that a near match would resemble. */
  public String localPart() {
    return localPart;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamePattern pattern && shown.equals(pattern.shown);
  }

  @Override
  public int hashCode() {
    return shown.hashCode();
  }

  @Override
  public String toString() {
    return shown;
  }
}
