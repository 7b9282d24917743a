/** Every workaround for Giraph 1.3.0, each with its reason. */
@NullMarked
package io.girank.engine.giraph;

import org.jspecify.annotations.NullMarked;
