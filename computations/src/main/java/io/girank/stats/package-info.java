/** The shape of a graph in a few figures. */
@NullMarked
package io.girank.stats;

import org.jspecify.annotations.NullMarked;
