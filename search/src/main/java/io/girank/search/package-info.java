/** A Lucene index of a graph's nodes, ranked by text, static rank, shares and closeness. */
@NullMarked
package io.girank.search;

import org.jspecify.annotations.NullMarked;
