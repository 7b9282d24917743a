/** Files of rows and columns: edge lists, matrices and tagging tables. */
@NullMarked
package io.girank.input.parse.table;

import org.jspecify.annotations.NullMarked;
