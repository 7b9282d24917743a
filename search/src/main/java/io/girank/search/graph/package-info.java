/** The graph in an index: how it is written, mapped from disk, and searched for chains. */
@NullMarked
package io.girank.search.graph;

import org.jspecify.annotations.NullMarked;
