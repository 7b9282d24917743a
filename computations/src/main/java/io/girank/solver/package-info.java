/** The solvers that rankings share, which reach a tolerance in fewer iterations. */
@NullMarked
package io.girank.solver;

import org.jspecify.annotations.NullMarked;
