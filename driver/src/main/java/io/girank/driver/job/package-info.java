/** Runs one Giraph job from settings to a finished folder. */
@NullMarked
package io.girank.driver.job;

import org.jspecify.annotations.NullMarked;
