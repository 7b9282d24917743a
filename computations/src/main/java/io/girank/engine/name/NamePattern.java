package io.girank.engine.name;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a query names a node or a predicate: {@code *}, a full IRI, or a short name. */
public final class NamePattern {
  public static final NamePattern ANY =
      new NamePattern("*", "", Pattern.compile(".*", Pattern.DOTALL));

  /** DBpedia's language chapters put their code before the host name. */
  private static final String CHAPTER = "http://([a-z-]+\\.)?dbpedia\\.org/";

  private static final Map<String, String> NAMESPACES =
      Map.of(
          "dbr:", CHAPTER + "resource/",
          "dbp:", CHAPTER + "property/",
          "dbo:", Pattern.quote("http://dbpedia.org/ontology/"),
          "rdf:", Pattern.quote("http://www.w3.org/1999/02/22-rdf-syntax-ns#"),
          "rdfs:", Pattern.quote("http://www.w3.org/2000/01/rdf-schema#"),
          "foaf:", Pattern.quote("http://xmlns.com/foaf/0.1/"));

  private final String shown;

  /** What every matching name ends in. It turns nearly all others away without making a String. */
  private final byte[] tail;

  /** Null for a bare name, which is compared with the whole name and with its local part. */
  private final @Nullable Pattern whole;

  private NamePattern(String shown, String tail, @Nullable Pattern whole) {
    this.shown = shown;
    this.tail = tail.getBytes(UTF_8);
    this.whole = whole;
  }

  public static NamePattern iri(String iri) {
    return new NamePattern("<" + iri + ">", iri, Pattern.compile(Pattern.quote(iri)));
  }

  /** A name with one of the known prefixes, or else a bare one. */
  public static NamePattern name(String name) {
    String prefix = name.substring(0, name.indexOf(':') + 1);
    String namespace = NAMESPACES.get(prefix);
    String shown = "'" + name + "'";
    if (namespace == null) {
      return new NamePattern(shown, name, null);
    }
    String local = name.substring(prefix.length());
    return new NamePattern(
        shown, local, Pattern.compile("(" + namespace + "|" + prefix + ")" + Pattern.quote(local)));
  }

  public boolean isAny() {
    return equals(ANY);
  }

  public boolean isBare() {
    return whole == null;
  }

  /** Whether this names {@code term}. Only {@code *} names a literal. */
  public boolean matches(Span term) {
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

  /** The part that a near match would resemble. */
  public String localPart() {
    return Names.localPart(new String(tail, UTF_8));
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
