/** Joins finished jobs with labels, texts and tags, and writes an index. */
@NullMarked
package io.girank.search.build;

import org.jspecify.annotations.NullMarked;
