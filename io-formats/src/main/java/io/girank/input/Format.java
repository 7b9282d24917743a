package io.girank.input;

/** The kinds of input file. */
public enum Format {
  NTRIPLES(Family.RDF),
  TURTLE(Family.RDF),
  TRIG(Family.RDF),
  RDF_XML(Family.RDF),
  JSON_LD(Family.RDF),
  EDGES(Family.TABLE),
  ADJACENCY(Family.TABLE),
  PAIRS(Family.TABLE),
  MATRIX_MARKET(Family.TABLE),
  MATRIX(Family.WHOLE_TABLE),
  EDGE_INDEX(Family.WHOLE_TABLE),
  GRAPHML(Family.DOCUMENT),
  GEXF(Family.DOCUMENT),
  GML(Family.DOCUMENT),
  PAJEK(Family.DOCUMENT),
  DOT(Family.DOCUMENT),
  NODE_LINK(Family.DOCUMENT),
  METIS(Family.DOCUMENT),
  LGL(Family.DOCUMENT),
  DIMACS(Family.DOCUMENT),
  GIRAPH_JSON(Family.DOCUMENT),
  MEDIAWIKI(Family.DUMP),
  WARC(Family.DUMP),
  SITEMAP(Family.DUMP),
  TAGS(Family.FOLKSONOMY),
  BOOKMARKS(Family.FOLKSONOMY),
  DELICIOUS(Family.FOLKSONOMY);

  private enum Family {
    RDF,
    TABLE,
    /** A table in which a row's meaning depends on its place. */
    WHOLE_TABLE,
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

  /** Whether its links can have weights. */
  public boolean weighable() {
    return document() || family == Family.WHOLE_TABLE || this == EDGES || this == MATRIX_MARKET;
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
