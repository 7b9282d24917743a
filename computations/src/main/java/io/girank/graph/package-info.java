/** The master that takes a graph from loading to its algorithm, in either layout. */
@NullMarked
package io.girank.graph;

import org.jspecify.annotations.NullMarked;
