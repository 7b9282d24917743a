/**
 * Databases: connecting, reading a run's {@code sql:} inputs from one snapshot, and writing results
 * back.
 */
@NullMarked
package io.girank.driver.database;

import org.jspecify.annotations.NullMarked;
