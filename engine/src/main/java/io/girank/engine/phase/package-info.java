/** Runs of supersteps that several masters share. */
@NullMarked
package io.girank.engine.phase;

import org.jspecify.annotations.NullMarked;
