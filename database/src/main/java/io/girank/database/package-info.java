/** Reads rows from one snapshot of a database, and writes rows back while others use it. */
@NullMarked
package io.girank.database;

import org.jspecify.annotations.NullMarked;
