/** What rankings share: scores, solvers, the rule for stopping, and the rows of the result. */
@NullMarked
package io.girank.engine.ranking;

import org.jspecify.annotations.NullMarked;
