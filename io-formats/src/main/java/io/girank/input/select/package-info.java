/** Stage 7: applies the options that select and rewrite links and tags. */
@NullMarked
package io.girank.input.select;

import org.jspecify.annotations.NullMarked;
