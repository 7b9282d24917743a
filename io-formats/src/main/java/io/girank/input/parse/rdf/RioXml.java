package io.girank.input.parse.rdf;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Limits;
import io.girank.input.decode.ReadReport;
import java.io.IOException;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** RDF4J's parser of RDF/XML. The file's own entities are expanded, and no other file is opened. */
final class RioXml extends RDFXMLParser implements RioSource {
  /** The JDK's limits on entities. Their defaults are too low for a large ontology. */
  private static final List<String> ENTITY_LIMITS =
      List.of(
          "entityExpansionLimit",
          "entityReplacementLimit",
          "totalEntitySizeLimit",
          "maxGeneralEntitySizeLimit");

  private final RioTerms terms;
  private final ReadReport report;
  private final int entityChars;

  RioXml(RioTerms terms, ReadReport report, long textBytes) {
    this.terms = terms;
    this.report = report;
    this.entityChars = Limits.entityChars(textBytes);
  }

  @Override
  public void read() throws IOException {
    try {
      terms.read(this);
    } catch (RDFParseException e) {
      // The JDK's codes for its limits on entities.
      String reason =
          RioTerms.cause(e).matches("(?s).*JAXP0001000[1347].*")
              ? "entities expand to more than the limit of ten times the file; convert it to"
                  + " N-Triples"
              : invalid(e);
      throw e.getLineNumber() > 0 ? report.fatal(e.getLineNumber(), reason) : terms.fault(reason);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ClassCastException e) {
      // RDF4J lets these escape for malformed IRIs, and for text among elements.
      throw terms.fault(invalid(e));
    }
  }

  private static String invalid(Exception e) {
    return "not valid RDF/XML (" + RioTerms.cause(e) + "); mend it, or export it as N-Triples";
  }

  /** The JDK's own parser, since a cluster's class path may offer others with other defaults. */
  @Override
  protected XMLReader getXMLReader() throws SAXException {
    XMLReader reader;
    try {
      reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
    reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    reader.setProperty("jdk.xml.maxElementDepth", Limits.XML_DEPTH);
    for (String limit : ENTITY_LIMITS) {
      reader.setProperty("jdk.xml." + limit, entityChars);
    }
    ExternalParts refusal = new ExternalParts();
    reader.setProperty("http://xml.org/sax/properties/lexical-handler", refusal);
    reader.setProperty("http://xml.org/sax/properties/declaration-handler", refusal);
    return reader;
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

  /** The parser would leave out what other files define without a word, and so change names. */
  private final class ExternalParts extends DefaultHandler2 {
    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
      terms.inDoctype();
      if (systemId != null) {
        externalEntityDecl(name, publicId, systemId);
      }
    }

    @Override
    public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
      throw report.fatal(
          1,
          "the DOCTYPE refers to '"
              + Excerpt.of(systemId)
              + "', and girank opens no external DTD or entity; copy its text in, or remove it");
    }
  }
}
