/** Kleinberg's hubs and authorities. */
@NullMarked
package io.girank.hits;

import org.jspecify.annotations.NullMarked;
