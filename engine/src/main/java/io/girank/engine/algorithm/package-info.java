/** The description of an algorithm, by which flags, key checks, formats and results go. */
@NullMarked
package io.girank.engine.algorithm;

import org.jspecify.annotations.NullMarked;
