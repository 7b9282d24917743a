/**
 * Stage 8: takes a piece through the stages before, and hands its records to a job or to the
 * driver.
 */
@NullMarked
package io.girank.input.read;

import org.jspecify.annotations.NullMarked;
