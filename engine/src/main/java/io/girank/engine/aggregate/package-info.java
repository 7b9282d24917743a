/** Typed aggregators: what workers add up for the master. */
@NullMarked
package io.girank.engine.aggregate;

import org.jspecify.annotations.NullMarked;
