/** N-Triples, N-Quads and Turtle. */
@NullMarked
package io.girank.parse.rdf;

import org.jspecify.annotations.NullMarked;
