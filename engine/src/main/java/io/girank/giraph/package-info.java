/**
 * The hook that {@code giraph-site.xml} names. Users have copies of that file, so it keeps this
 * name.
 */
@NullMarked
package io.girank.giraph;

import org.jspecify.annotations.NullMarked;
