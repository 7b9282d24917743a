/**
 * A bzip2 decoder that can start at any block. DBpedia ships bzip2, and with Hadoop's decoder
 * unpacking took nine tenths of a job, mostly in the cache misses that {@link
 * io.girank.input.unpack.bzip2.InverseBwt} overlaps. That decoder also passes silently over a
 * damaged block mark.
 */
@NullMarked
package io.girank.input.unpack.bzip2;

import org.jspecify.annotations.NullMarked;
