package io.girank.input;

/** The kinds of input file. */
public enum Format {
  NTRIPLES(Family.RDF),
  TURTLE(Family.RDF),
  TRIG(Family.RDF),
  RDF_XML(Family.RDF),
  EDGES(Family.TABLE),
  ADJACENCY(Family.TABLE),
  PAIRS(Family.TABLE),
  MATRIX_MARKET(Family.TABLE),
  GRAPHML(Family.DOCUMENT),
  GEXF(Family.DOCUMENT),
  GML(Family.DOCUMENT),
  PAJEK(Family.DOCUMENT),
  DIMACS(Family.DOCUMENT),
  GIRAPH_JSON(Family.DOCUMENT),
  MEDIAWIKI(Family.DUMP),
  WARC(Family.DUMP),
  SITEMAP(Family.DUMP),
  TAGS(Family.FOLKSONOMY),
  BOOKMARKS(Family.FOLKSONOMY);

  private enum Family {
    RDF,
    TABLE,
    DOCUMENT,
    DUMP,
    FOLKSONOMY
  }

  private final Family family;

  Format(Family family) {
    this.family = family;
  }

  public boolean rdf() {
    return family == Family.RDF;
  }

  /** Whether it describes a graph in a syntax of its own, rather than in rows. */
  public boolean document() {
    return family == Family.DOCUMENT;
  }

  /** Whether a repeated link counts once, unless the user says otherwise. */
  public boolean repeatsCountOnce() {
    return family == Family.RDF || family == Family.DUMP;
  }

  public boolean folksonomy() {
    return family == Family.FOLKSONOMY;
  }

  /** Whether reading can start at any line. */
  public boolean splittable() {
    return family == Family.TABLE || this == NTRIPLES || this == TAGS || this == GIRAPH_JSON;
  }
}
