/** What every girank job shares: the master's frame, counts, notes and failures. */
@NullMarked
package io.girank.job;

import org.jspecify.annotations.NullMarked;
