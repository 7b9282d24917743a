/**
 * What all algorithms are built on. This package itself has the exceptions; nothing here or below
 * knows an algorithm.
 */
@NullMarked
package io.girank.engine;

import org.jspecify.annotations.NullMarked;
