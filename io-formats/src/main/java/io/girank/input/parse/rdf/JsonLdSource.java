package io.girank.input.parse.rdf;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.apicatalog.rdf.api.RdfQuadConsumer;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.JsonText;
import io.girank.input.decode.ReadReport;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/** JSON-LD 1.1, through Titanium. The whole file is held in memory, and no context is fetched. */
final class JsonLdSource implements RioSource, RdfQuadConsumer {
  private static final int MAX_CHARS = 64 << 20;
  private static final Pattern MALFORMED_RELATIVE =
      Pattern.compile("(?=[^:]*+$)(?s).*[\\s<>\"{}|\\\\^`].*");
  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

  /** Held, since a logger that nobody holds forgets its level. */
  private static final Logger LIBRARY_LOG = Logger.getLogger(JsonLd.class.getPackageName());

  private final RioTerms terms;
  private final ReadReport report;
  private boolean hasBase;

  JsonLdSource(RioTerms terms, ReadReport report) {
    this.terms = terms;
    this.hasBase = !terms.base().equals(FileScope.NO_BASE);
    this.report = report;
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  @Override
  public void read() throws IOException {
    JsonLdOptions options =
        new JsonLdOptions(
            (address, unused) -> {
              throw report.fatal(
                  1,
                  "the JSON-LD needs the context "
                      + Excerpt.of(address.toString())
                      + ", and girank fetches no remote context; copy it into the file as its @context, or convert the file to N-Triples");
            });
    if (!terms.base().equals(FileScope.NO_BASE)) {
      options.setBase(URI.create(terms.base()));
    }
    // Any stricter policy drops a triple without a word.
    options.setUriValidation(UriValidationPolicy.None);
    options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Fail);
    try {
      JsonDocument document = JsonDocument.of(new StringReader(documents()));
      try {
        JsonLd.toRdf(document).options(options).provide(this);
      } catch (JsonLdError e) {
        if (e.getCode() != JsonLdErrorCode.UNDEFINED_TERM) {
          throw e;
        }
        String key = String.valueOf(e.getMessage()).replaceFirst("(?s).*?\\[(.*?)].*", "$1");
        terms.notice(
            "has keys that its @context does not define, which JSON-LD leaves out (%s is one)"
                .formatted(Excerpt.of(key)));
        options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Ignore);
        JsonLd.toRdf(document).options(options).provide(this);
      }
    } catch (JsonLdError
        | IllegalArgumentException
        | IllegalStateException
        | ClassCastException e) {
      // Titanium lets the unchecked ones escape for malformed IRIs, and for values of the wrong
      // type.
      throw report.fatal(
          1, "not valid JSON-LD (" + RioTerms.cause(e) + "); mend it, or export it as N-Triples");
    }
  }

  /**
   * The file's documents as one list, since there may be one on each line. Declares their prefixes.
   */
  private String documents() throws IOException {
    StringWriter copy = new StringWriter();
    try (JsonParser json = JsonText.open(terms.text());
        JsonGenerator list = json.getCodec().getFactory().createGenerator(copy)) {
      list.writeStartArray();
      while (json.nextToken() != null) {
        terms.text().progressed();
        if (json.currentToken() == JsonToken.VALUE_STRING
            && json.getText().matches("\\w+:\\S*[/#]")
            && isContext(json.getParsingContext())) {
          terms.handleNamespace(json.currentName(), json.getText());
        }
        if (json.currentToken() == JsonToken.VALUE_STRING) {
          checkId(String.valueOf(json.currentName()), json.getText());
        }
        list.copyCurrentEventExact(json);
        if (copy.getBuffer().length() > MAX_CHARS) {
          throw terms.fault(
              "JSON-LD must be held in memory, and this has more than the limit of 64 MiB; convert it to N-Triples");
        }
      }
      list.writeEndArray();
    } catch (JsonProcessingException e) {
      throw terms.fault(JsonText.reason(e));
    }
    return copy.toString();
  }

  /**
   * Titanium resolves a relative IRI that it cannot parse to the base itself, which would join
   * nodes.
   */
  private void checkId(String key, String value) {
    hasBase |= key.equals("@base");
    if (hasBase && key.equals("@id") && MALFORMED_RELATIVE.matcher(value).matches()) {
      throw terms.fault(
          "the @id '"
              + Excerpt.of(value)
              + "' is no valid IRI; percent-encode its spaces and marks");
    }
  }

  private static boolean isContext(JsonStreamContext object) {
    if (!object.inObject() || object.getCurrentName().startsWith("@")) {
      return false;
    }
    JsonStreamContext outer = object.getParent();
    return "@context".equals((outer.inArray() ? outer.getParent() : outer).getCurrentName());
  }

  @Override
  public RdfQuadConsumer quad(
      String subject,
      String predicate,
      String object,
      @Nullable String datatype,
      @Nullable String language,
      @Nullable String direction,
      @Nullable String graph) {
    terms.triple(
        node(subject),
        node(predicate),
        language != null
            ? VALUES.createLiteral(object, language)
            : datatype != null ? VALUES.createLiteral(object, iri(datatype)) : node(object));
    return this;
  }

  private Value node(String name) {
    return RdfQuadConsumer.isBlank(name) ? terms.blankNode(name.substring(2)) : iri(name);
  }

  /** A term that nothing defines stays relative, as it does in the other syntaxes. */
  private static IRI iri(String name) {
    return VALUES.createIRI(name.contains(":") ? name : FileScope.NO_BASE + name);
  }
}
