/** The Giraph input and output formats of path queries. */
@NullMarked
package io.girank.format.path;

import org.jspecify.annotations.NullMarked;
