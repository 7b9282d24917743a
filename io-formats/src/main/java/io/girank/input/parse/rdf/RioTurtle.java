package io.girank.input.parse.rdf;

import io.girank.engine.BadInputException;
import io.girank.input.decode.Limits;
import java.io.IOException;
import java.util.Locale;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.trig.TriGParser;
import org.eclipse.rdf4j.rio.turtle.TurtleUtil;
import org.jspecify.annotations.Nullable;

/**
 * RDF4J's parser of TriG, with bounded nesting. It reads Turtle too, which is TriG without graphs:
 * a file's first lines cannot show that no graph follows.
 */
final class RioTurtle extends TriGParser implements RioSource {
  /** One more than the longest keyword, and no more than RDF4J can push back. */
  private static final int KEYWORD_CHARS = 9;

  private final RioTerms terms;
  private int depth;
  private int lastRead;

  RioTurtle(RioTerms terms) {
    this.terms = terms;
  }

  @Override
  public void read() throws IOException {
    try {
      terms.read(this);
    } catch (RDFParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // RDF4J lets the last two escape for some malformed IRIs and escapes.
      throw terms.fault(
          "not valid Turtle or TriG ("
              + RioTerms.cause(e)
              + "); mend it, or use --format ntriples if each triple has a line of its own");
    }
  }

  /** RDF4J's own knows no version, and takes a name such as {@code based:x} for a keyword. */
  @Override
  protected void parseStatement() throws IOException {
    String word = keyword();
    switch (word.toLowerCase(Locale.ROOT)) {
      case "" -> parseBlock();
      case "graph" -> {
        skipWSC();
        parseBlock();
        if (getContext() == null) {
          reportFatalError("GRAPH needs a name and braces");
        }
      }
      case "version", "@version" -> {
        skipWSC();
        parseQuotedString();
      }
      default -> parseDirective(word);
    }
    if (word.startsWith("@")) {
      skipWSC();
      verifyCharacterOrFail(readCodePoint(), ".");
    }
  }

  /** Takes the keyword that starts a statement, if one does. */
  private String keyword() throws IOException {
    StringBuilder word = new StringBuilder();
    int c = readCodePoint();
    while (word.length() < KEYWORD_CHARS - 1 && (c == '@' || (c < 0x80 && Character.isLetter(c)))) {
      word.append((char) c);
      c = readCodePoint();
    }
    unread(c);
    String text = word.toString();
    boolean name = c == ':' || TurtleUtil.isPrefixChar(c);
    if (text.startsWith("@") || (!name && text.matches("(?i)prefix|base|graph|version"))) {
      return text;
    }
    unread(text);
    return "";
  }

  /** RDF4J's own takes any character for the final dot, and keeps the subject for the next one. */
  private void parseBlock() throws IOException {
    setContext(null);
    boolean opens = peekCodePoint() == '{';
    parseGraph();
    verifyCharacterOrFail(lastRead, opens || getContext() != null ? "}" : ".");
    subject = null;
  }

  @Override
  protected int readCodePoint() throws IOException {
    lastRead = super.readCodePoint();
    return lastRead;
  }

  @Override
  protected void reportStatement(
      @Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object) {
    if (subject == null || predicate == null || object == null) {
      throw new RDFParseException("a term is missing or malformed");
    }
    terms.triple(subject, predicate, object);
  }

  @Override
  protected Literal parseNumber() throws IOException {
    Literal number = super.parseNumber();
    // RDF4J reads a lone dot or sign as a number, and in a list it would do so for ever.
    if (number.getLabel().chars().noneMatch(Character::isDigit)) {
      throw new RDFParseException("an object is missing");
    }
    return number;
  }

  /** RDF4J reads a language tag through the brace that closes a graph. */
  @Override
  protected Literal parseQuotedLiteral() throws IOException {
    String label = parseQuotedString();
    if (peekCodePoint() == '^') {
      readCodePoint();
      verifyCharacterOrFail(readCodePoint(), "^");
      skipWSC();
      enter();
      if (!(parseValue() instanceof IRI datatype)) {
        throw new RDFParseException("a datatype is no IRI");
      }
      depth--;
      return createLiteral(label, null, datatype);
    }
    if (peekCodePoint() != '@') {
      return valueFactory.createLiteral(label);
    }
    readCodePoint();
    StringBuilder language = new StringBuilder();
    while (TurtleUtil.isLanguageChar(peekCodePoint()) || peekCodePoint() == '_') {
      language.appendCodePoint(readCodePoint());
    }
    return valueFactory.createLiteral(label, language.toString());
  }

  @Override
  protected void setBaseURI(String iri) {
    super.setBaseURI(iri);
    terms.base(iri);
  }

  @Override
  protected IRI createURI(String iri) {
    return super.createURI(terms.resolved(iri));
  }

  @Override
  protected Resource createNode() {
    return terms.blankNode();
  }

  @Override
  protected Resource createNode(String label) {
    return terms.blankNode(label);
  }

  @Override
  protected Resource parseCollection() throws IOException {
    enter();
    Resource list = super.parseCollection();
    depth--;
    return list;
  }

  @Override
  protected void parsePredicateObjectList() throws IOException {
    enter();
    super.parsePredicateObjectList();
    depth--;
  }

  @Override
  protected void parseObjectList() throws IOException {
    super.parseObjectList();
    if (skipWSC() == '~') {
      throw unread12("a reifier (~)");
    }
  }

  @Override
  protected org.eclipse.rdf4j.model.Triple parseTripleValue() throws IOException {
    readCodePoint();
    readCodePoint();
    throw unread12(peekCodePoint() == '(' ? "a triple term <<( )>>" : "a reified triple << >>");
  }

  @Override
  protected void parseAnnotation() throws IOException {
    readCodePoint();
    if (peekCodePoint() != '|') {
      throw new RDFParseException("a brace follows an object, where a dot may be missing");
    }
    throw unread12("an annotation {| |}");
  }

  private BadInputException unread12(String what) {
    return terms.fault(
        what
            + " is RDF 1.2 (RDF-star), which girank reads only as N-Triples or N-Quads; convert"
            + " the file, as with riot --output=nq");
  }

  private void enter() {
    if (depth++ > Limits.NESTING) {
      throw terms.fault("brackets are nested deeper than the limit of 200; convert to N-Triples");
    }
  }
}
