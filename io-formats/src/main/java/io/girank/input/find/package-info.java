/** Stage 1: finds the files that an input names, on any Hadoop file system. */
@NullMarked
package io.girank.input.find;

import org.jspecify.annotations.NullMarked;
