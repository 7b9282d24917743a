/** N-Triples, N-Quads and Turtle. */
@NullMarked
package io.girank.input.parse.rdf;

import org.jspecify.annotations.NullMarked;
