/** Hop counts from a few seeds to every node: one breadth-first search for all seeds. */
@NullMarked
package io.girank.distances;

import org.jspecify.annotations.NullMarked;
