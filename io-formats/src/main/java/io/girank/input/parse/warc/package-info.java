/** WARC files: which copy of each page counts, and its links and text. */
@NullMarked
package io.girank.input.parse.warc;

import org.jspecify.annotations.NullMarked;
