/** Bookmark exports. */
@NullMarked
package io.girank.input.parse.bookmark;

import org.jspecify.annotations.NullMarked;
