/** N-Triples, N-Quads, Turtle, TriG and RDF/XML. */
@NullMarked
package io.girank.input.parse.rdf;

import org.jspecify.annotations.NullMarked;
