/** Lines to rows of fields. */
@NullMarked
package io.girank.input.decode.table;

import org.jspecify.annotations.NullMarked;
