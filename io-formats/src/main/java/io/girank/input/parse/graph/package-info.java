/** Graph files with a syntax of their own: GraphML, GEXF, GML, Pajek, DIMACS and JSON lines. */
@NullMarked
package io.girank.input.parse.graph;

import org.jspecify.annotations.NullMarked;
