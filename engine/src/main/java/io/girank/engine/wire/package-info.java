/** Bulk serialisation for messages and checkpoints. */
@NullMarked
package io.girank.engine.wire;

import org.jspecify.annotations.NullMarked;
