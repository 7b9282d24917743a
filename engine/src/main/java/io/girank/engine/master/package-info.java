/**
 * The frames of master computes, which take a job from its checks through loading to its algorithm.
 */
@NullMarked
package io.girank.engine.master;

import org.jspecify.annotations.NullMarked;
