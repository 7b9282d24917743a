/** Finds, cuts and opens input files on any Hadoop file system. Uses no Giraph class. */
@NullMarked
package io.girank.input;

import org.jspecify.annotations.NullMarked;
