/** Adapted PageRank and FolkRank (Hotho et al. 2006): PageRank's walk over a folksonomy. */
@NullMarked
package io.girank.folkrank;

import org.jspecify.annotations.NullMarked;
