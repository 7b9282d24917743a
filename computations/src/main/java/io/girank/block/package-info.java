/** The block layout: one Giraph vertex per block of nodes. */
@NullMarked
package io.girank.block;

import org.jspecify.annotations.NullMarked;
