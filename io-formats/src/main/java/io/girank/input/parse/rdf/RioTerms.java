package io.girank.input.parse.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Span;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Limits;
import io.girank.input.decode.LineReader;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;

/** Runs a parser of RDF4J, and gives its terms girank's form, with the same names in every run. */
final class RioTerms extends AbstractRDFHandler {
  private final Lines lines;
  private final ReadReport report;
  private final FileScope scope;
  private final LineReader reader;
  private final Consumer<RioSource.Item> consumer;
  private String base;
  private long unlabelled;

  RioTerms(Lines lines, ReadReport report, FileScope scope, Consumer<RioSource.Item> consumer) {
    this.consumer = consumer;
    this.lines = lines;
    this.report = report;
    this.scope = scope;
    this.reader = new LineReader(lines, report);
    this.base = scope.base();
  }

  void notice(String predicate) {
    consumer.accept(new RioSource.Notice(predicate));
  }

  LineReader text() {
    return reader;
  }

  String base() {
    return base;
  }

  void read(RDFParser parser) throws IOException {
    parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    parser.set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false);
    parser.set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false);
    parser.setRDFHandler(this).parse(reader, scope.base());
  }

  @Override
  public void handleNamespace(String prefix, String namespace) {
    reader.progressed();
    String iri = namespace.equals(FileScope.NO_BASE) ? "" : withoutStandIn(namespace);
    consumer.accept(new RioSource.Prefix(prefix, iri));
  }

  @Override
  public void handleStatement(Statement statement) {
    triple(statement.getSubject(), statement.getPredicate(), statement.getObject());
  }

  void triple(Value subject, Value predicate, Value object) {
    reader.progressed();
    Span value = object instanceof Literal literal ? canonical(literal) : name(object);
    consumer.accept(
        new RioSource.Triple(name(subject), name(predicate), value, object.isLiteral()));
  }

  Resource blankNode() {
    return blankNode("~" + ++unlabelled);
  }

  Resource blankNode(String label) {
    return SimpleValueFactory.getInstance().createBNode(label);
  }

  void inDoctype() {
    reader.expectXmlElement();
  }

  void base(String iri) {
    base = iri;
  }

  /** RDF4J takes whatever holds a colon for absolute, such as {@code wiki/Category:Trees}. */
  String resolved(String iri) {
    int colon = iri.indexOf(':');
    for (int at = 0; at < colon; at++) {
      if (iri.charAt(at) == '/' || iri.charAt(at) == '#' || iri.charAt(at) == '?') {
        return base.equals(FileScope.NO_BASE) ? iri : ParsedIRI.create(base).resolve(iri);
      }
    }
    return iri;
  }

  BadInputException fault(String reason) {
    return report.fatal(lines.number(), reason);
  }

  /** What a parser says, without its position. */
  static String cause(Exception e) {
    return Excerpt.of(String.valueOf(e.getMessage()).replaceFirst("\\s*\\[line -?\\d+.*", ""));
  }

  private Span name(Value node) {
    String name =
        node instanceof BNode
            ? "_:" + node.stringValue() + scope.blankSuffix()
            : withoutStandIn(node.stringValue());
    return Limits.checkName(Span.of(name), report, lines.number());
  }

  private static String withoutStandIn(String iri) {
    return iri.startsWith(FileScope.NO_BASE) && iri.length() > FileScope.NO_BASE.length()
        ? iri.substring(FileScope.NO_BASE.length())
        : iri;
  }

  private Span canonical(Literal literal) {
    ByteBuilder text = new ByteBuilder().add('"');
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
