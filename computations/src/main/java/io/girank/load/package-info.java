/** Saving a graph: the job that reads once, builds the blocks and stores them. */
@NullMarked
package io.girank.load;

import org.jspecify.annotations.NullMarked;
