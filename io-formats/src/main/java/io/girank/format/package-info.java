/** Giraph input and output formats over the parsers. */
@NullMarked
package io.girank.format;

import org.jspecify.annotations.NullMarked;
