/** A result as one table, and the places that it can be written to. */
@NullMarked
package io.girank.driver.export;

import org.jspecify.annotations.NullMarked;
