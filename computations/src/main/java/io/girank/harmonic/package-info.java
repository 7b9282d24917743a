/** Harmonic centrality, and the counters of HyperBall behind it. */
@NullMarked
package io.girank.harmonic;

import org.jspecify.annotations.NullMarked;
