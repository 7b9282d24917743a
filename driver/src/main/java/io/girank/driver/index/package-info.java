/** Runs the jobs behind an index, and joins their results with text. */
@NullMarked
package io.girank.driver.index;

import org.jspecify.annotations.NullMarked;
