/** Stage 5: what a job is going to read, cut into pieces for its threads. */
@NullMarked
package io.girank.input.plan;

import org.jspecify.annotations.NullMarked;
