/** The files of an index: documents, seed distances and the graph, all mapped from disk. */
@NullMarked
package io.girank.search.store;

import org.jspecify.annotations.NullMarked;
