/** The node layout: one Giraph vertex per node. */
@NullMarked
package io.girank.engine.node;

import org.jspecify.annotations.NullMarked;
