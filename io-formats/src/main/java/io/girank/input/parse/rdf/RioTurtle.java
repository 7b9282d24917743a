package io.girank.input.parse.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Span;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Limits;
import io.girank.input.decode.LineReader;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.Scratch;
import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.jspecify.annotations.Nullable;

/** RDF4J's Turtle parser, with bounded nesting and the same blank node names in every run. */
final class RioTurtle extends TurtleParser {
  /** Stands in where a file names no base, and is cut off again, so relative IRIs stay relative. */
  private static final String NO_BASE = "girank://base/";

  private final Lines lines;
  private final ReadReport report;
  private final String scope;
  private final LineReader reader;
  private Consumer<Triple> consumer = triple -> {};
  private int depth;
  private long unlabelled;

  record Triple(Span subject, Span predicate, Span object, boolean literal) {}

  RioTurtle(Lines lines, ReadReport report, String scope) {
    this.lines = lines;
    this.report = report;
    this.scope = scope;
    this.reader = new LineReader(lines, report);
    getParserConfig().set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    getParserConfig().set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false);
    getParserConfig().set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false);
  }

  void read(Consumer<Triple> triples) throws IOException {
    consumer = triples;
    try {
      parse(reader, NO_BASE);
    } catch (RDFParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // RDF4J lets the last two escape for some malformed IRIs and escapes.
      String cause = String.valueOf(e.getMessage()).replaceFirst("\\s*\\[line \\d+.*", "");
      throw fault(
          "not valid Turtle ("
              + Excerpt.of(cause)
              + "); mend it, or use --format ntriples if each triple has a line of its own");
    }
  }

  @Override
  protected void reportStatement(
      @Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object) {
    if (subject == null || predicate == null || object == null) {
      throw new RDFParseException("a term is missing or malformed");
    }
    reader.progressed();
    Span value = object instanceof Literal literal ? canonical(literal) : name(object);
    consumer.accept(new Triple(name(subject), name(predicate), value, object.isLiteral()));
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

  @Override
  protected Resource createNode() {
    return valueFactory.createBNode("~" + ++unlabelled);
  }

  @Override
  protected Resource createNode(String label) {
    return valueFactory.createBNode(label);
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
  protected org.eclipse.rdf4j.model.Triple parseTripleValue() {
    throw quotedTriple();
  }

  @Override
  protected void parseAnnotation() {
    throw quotedTriple();
  }

  private BadInputException quotedTriple() {
    return fault("girank does not read RDF-star; remove the quoted triples");
  }

  private void enter() {
    if (depth++ > Limits.NESTING) {
      throw fault("brackets are nested deeper than the limit of 200; convert to N-Triples");
    }
  }

  private BadInputException fault(String reason) {
    return report.fatal(lines.number(), reason);
  }

  private Span name(Value node) {
    String name = node.stringValue();
    if (node instanceof BNode) {
      name = "_:" + name + scope;
    } else if (name.startsWith(NO_BASE) && name.length() > NO_BASE.length()) {
      name = name.substring(NO_BASE.length());
    }
    return Limits.checkName(Span.of(name), report, lines.number());
  }

  private Span canonical(Literal literal) {
    Scratch text = new Scratch().add('"');
    // Through UTF-8 and back, which leaves no lone surrogate.
    Span.of(literal.getLabel()).toString().codePoints().forEach(c -> Literals.addEscaped(text, c));
    text.add('"');
    if (literal.getLanguage().isPresent()) {
      byte[] language = literal.getLanguage().get().getBytes(UTF_8);
      Literals.addLanguage(text, language, 0, language.length);
    } else {
      Literals.addDatatype(text, name(literal.getDatatype()));
    }
    return text.into(new Span());
  }
}
