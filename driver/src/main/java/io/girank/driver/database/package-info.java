/** Joins the database module to the driver: a session's {@code sql:} inputs, and flags' names. */
@NullMarked
package io.girank.driver.database;

import org.jspecify.annotations.NullMarked;
