package io.girank.input.parse;

import io.girank.engine.name.Span;

/**
 * Takes RDF triples. The spans are valid only during the call.
 *
 * <p>An IRI has no brackets and no escapes. A blank node is {@code _:label}. A literal is {@code
 * "text"}, {@code "text"@lang} with the language in lower case and any direction after it
 * ({@code @ar--rtl}), or {@code "text"^^<datatype>} for any datatype but {@code xsd:string}; only
 * quote, backslash, tab and line breaks are escaped in it. A link from a file that is not RDF has
 * an empty predicate.
 */
public interface TripleSink {
  void triple(Span subject, Span predicate, Span object, boolean literal);

  /** A node that exists even if no triple holds it. */
  default void node(Span name) {}

  /**
   * A prefix that the file declares, without its colon. It comes before the triples that follow the
   * declaration, and may be declared again with another namespace.
   */
  default void prefix(String prefix, String namespace) {}

  /** Whether to hand over triples with this predicate. Saying no saves decoding their literals. */
  default boolean wants(Span predicate) {
    return true;
  }
}
